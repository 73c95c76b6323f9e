// The entry of the thread in which a command runs contracts.
import { parentPort } from 'node:worker_threads'
import { serveJobs } from '../../core/fork/worker/serveJobs'
import { offerStandIns } from '../../devnet/standIns/offerStandIns'
import { diskCodeCache } from '../diskCodeCache'

offerStandIns()
parentPort?.on(
  'message',
  serveJobs((message) => parentPort?.postMessage(message), diskCodeCache()),
)
