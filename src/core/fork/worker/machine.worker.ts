import type { Rpc } from '../../chain/rpc/createRpc'
import { browserCodeCache } from '../code/browserCodeCache'
import { type Jobs, performJob } from './jobs'
import { type FromWorker, pack, type Settled, type ToWorker, unpack } from './messages'

const codeCache = browserCodeCache()
const waiting = new Map<number, (result: Settled<unknown>) => void>()
let lastId = 0

const send = (message: FromWorker) => postMessage(message)

/** The page asks the node, so the worker needs no network and shares the page's choice of nodes. */
const call: Rpc['call'] = (method, params) =>
  new Promise<Settled<unknown>>((resolve) => {
    waiting.set(++lastId, resolve)
    send({ type: 'call', id: lastId, method, params })
  }).then(unpack)

addEventListener('message', ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === 'answer') {
    waiting.get(data.id)?.(data.result)
    waiting.delete(data.id)
    return
  }
  const { chain, name, input } = data
  const rpc: Rpc = {
    chainId: chain.chainId,
    call,
    connection: () => ({ status: 'connected', endpoint: '' }),
    subscribe: () => () => undefined,
  }
  const report = (progress: string) => send({ type: 'progress', progress })
  void pack(performJob({ chain, rpc, codeCache, report }, name as keyof Jobs, input)).then((result) =>
    send({ type: 'done', result }),
  )
})
