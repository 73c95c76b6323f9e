import type { Client } from '../chain/client'
import { NodeError, WrongChainError } from '../chain/errors'
import { connectRemote } from '../chain/rpc/connect'
import type { Rpc } from '../chain/rpc/createRpc'
import { TimeoutError } from '../chain/rpc/post'
import { errorMessage } from '../cosmos/errorMessage'
import { type FarEnd, findMismatch, queryFarEnd, type Route } from './farEnd'
import type { Unreached } from './Unreached'

const PATIENCE_SECONDS = 30

export type RemoteAnswer<T> =
  { far: FarEnd; value: T; unreached?: undefined } | { far?: FarEnd; value?: undefined; unreached: Unreached }

/**
 * The one way to the chain at a route's far end. `read` runs only if that chain's node has been named, and has shown
 * that it serves the chain at this very end. A fault of that node is an answer, and one of the home node is thrown.
 *
 * @example askRemote(client, 'connection-0', ({ rpc }) => queryAllBalances(rpc, account))
 */
export async function askRemote<T>(
  home: Client,
  route: Route,
  read: (remote: Client, far: FarEnd) => Promise<T>,
  { seconds = PATIENCE_SECONDS } = {},
): Promise<RemoteAnswer<T>> {
  const via = typeof route === 'string' ? route : route.channel
  const far = await queryFarEnd(home.rpc, route)
  if (!far?.remoteConnection) return { unreached: { reason: 'noRoute', via } }
  const { chainId } = far
  if (chainId === '') return { far, unreached: { reason: 'unknownChain', via } }
  const fail = (reason: Unreached['reason'], detail?: string) => ({
    far,
    unreached: { reason, via, chainId, ...(detail && { detail }) },
  })

  const { findChain, codeCache } = home
  const found = await findChain?.(chainId).catch((error: unknown) => ({ error }))
  if (!found) return fail('notNamed')
  if ('error' in found) return fail(reasonOf(found.error), errorMessage(found.error))

  const node = withDeadline(connectRemote(found), seconds)
  async function verifyAndRead(remote: Client, end: FarEnd): Promise<RemoteAnswer<T>> {
    const mismatch = await findMismatch(home.rpc, remote.rpc, end)
    return mismatch ? fail('otherChain', mismatch) : { far: end, value: await read(remote, end) }
  }
  try {
    return await Promise.race([
      verifyAndRead({ chain: found, rpc: node.rpc, findChain, codeCache }, far),
      node.late,
    ])
  } catch (error) {
    // Look the error up by its text, since one that has passed through a worker is a copy.
    const fault = node.faults.get(errorMessage(error))
    if (!fault) throw error
    return fail(reasonOf(fault), fault.message)
  } finally {
    node.stopClock()
  }
}

function reasonOf(error: unknown): Unreached['reason'] {
  if (error instanceof WrongChainError) return 'otherChain'
  if (error instanceof TimeoutError) return 'slow'
  return error instanceof Error && error.cause ? reasonOf(error.cause) : 'down'
}

/** Wraps a node so that its errors are recorded, and every call fails once the time is up. */
function withDeadline(node: Rpc, seconds: number) {
  const faults = new Map<string, NodeError>()
  let tooLate: NodeError | undefined
  let timer: ReturnType<typeof setTimeout> | undefined
  const late = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      tooLate = new TimeoutError(`${node.connection().endpoint}: Not finished after ${seconds} s`)
      faults.set(tooLate.message, tooLate)
      reject(tooLate)
    }, seconds * 1000)
  })
  const call: Rpc['call'] = async (method, params) => {
    if (tooLate) throw tooLate
    try {
      return await node.call(method, params)
    } catch (error) {
      if (error instanceof NodeError) faults.set(error.message, error)
      throw error
    }
  }
  return { rpc: { ...node, call }, faults, late, stopClock: () => clearTimeout(timer) }
}
