import { browserCodeCache } from '../code/browserCodeCache'
import type { ToWorker } from './messages'
import { serveJobs } from './serveJobs'

const receive = serveJobs((message) => postMessage(message), browserCodeCache())
addEventListener('message', ({ data }: MessageEvent<ToWorker>) => receive(data))
