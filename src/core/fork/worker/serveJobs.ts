import type { Rpc } from '../../chain/rpc/createRpc'
import type { CodeCache } from '../code/CodeCache'
import { type Jobs, executeJob } from './jobs'
import { type FromWorker, pack, type Settled, type ToWorker, unpack } from './messages'

/** The worker's side of `inWorker`. Gives the function that takes each message from the main thread. */
export function serveJobs(send: (message: FromWorker) => void, codeCache: CodeCache) {
  const waiting = new Map<number, (result: Settled<unknown>) => void>()
  let lastId = 0

  /** The main thread asks the node, so the worker needs no network and shares its choice of nodes. */
  const call: Rpc['call'] = (method, params) =>
    new Promise<Settled<unknown>>((resolve) => {
      waiting.set(++lastId, resolve)
      send({ type: 'call', id: lastId, method, params })
    }).then(unpack)

  return (message: ToWorker): void => {
    if (message.type === 'answer') {
      waiting.get(message.id)?.(message.result)
      waiting.delete(message.id)
      return
    }
    const { chain, name, input } = message
    const rpc: Rpc = {
      chainId: chain.chainId,
      call,
      connection: () => ({ status: 'connected', endpoint: '' }),
      subscribe: () => () => undefined,
    }
    const report = (progress: string) => send({ type: 'progress', progress })
    void pack(executeJob({ chain, rpc, codeCache, report }, name as keyof Jobs, input)).then((result) =>
      send({ type: 'done', result }),
    )
  }
}
