import { fromBase64, toHex } from '@cosmjs/encoding'
import * as z from 'zod/mini'
import { errorMessage } from '../../cosmos/errorMessage'
import { NodeError, QueryError } from '../errors'
import { sleep } from '../sleep'
import { count, parseAnswer, text } from './answers'
import type { Rpc } from './createRpc'

const schema = z.object({ response: z.object({ code: count, log: text, value: text, height: count }) })

/** A node announces a block a moment before its application has run it. */
const FUTURE_HEIGHT = /height in the future/
const WAITS_FOR_HEIGHT_MS = [100, 300, 900]

type Query<T> = {
  /** The gRPC method, such as `/cosmos.bank.v1beta1.Query/Balance`. */
  path: string
  request: { finish(): Uint8Array }
  decode: (response: Uint8Array, height: number) => T
  /** The height to query at. Defaults to the latest block. */
  height?: number
}

/** Runs a gRPC query through the RPC port, which is the only one that a browser can count on. */
export async function abciQuery<T>(rpc: Rpc, { path, request, decode, height }: Query<T>): Promise<T> {
  const params = {
    path,
    data: toHex(request.finish()),
    prove: false,
    height: height ? String(height) : undefined,
  }
  const ask = async () => parseAnswer('abci_query', schema, await rpc.call('abci_query', params)).response

  let response = await ask()
  for (const wait of WAITS_FOR_HEIGHT_MS) {
    if (!FUTURE_HEIGHT.test(response.log)) break
    await sleep(wait)
    response = await ask()
  }
  if (response.code !== 0) throw new QueryError(response.code, response.log)
  try {
    return decode(fromBase64(response.value), response.height)
  } catch (error) {
    throw new NodeError(`The answer to ${path} cannot be read: ${errorMessage(error)}`, { cause: error })
  }
}
