// The entry of the worker in which a page runs contracts.
import { browserCodeCache } from './core/fork/code/browserCodeCache'
import type { ToWorker } from './core/fork/worker/messages'
import { serveJobs } from './core/fork/worker/serveJobs'
import { offerStandIns } from './devnet/standIns/offerStandIns'

offerStandIns()
const receive = serveJobs((message) => postMessage(message), browserCodeCache())
addEventListener('message', ({ data }: MessageEvent<ToWorker>) => receive(data))
