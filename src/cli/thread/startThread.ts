import { join } from 'node:path'
import { Worker } from 'node:worker_threads'
import type { StartWorker } from '../../core/fork/worker/JobWorker'
import { IS_CHECKOUT, PROJECT_DIR } from '../paths'

const ENTRY = join(PROJECT_DIR, IS_CHECKOUT ? 'scripts/machine-thread.js' : 'lib/js/machineThread.js')

/** Starts a thread for contracts, so that this one stays free to end it, and to hear Ctrl-C. */
export const startThread: StartWorker = ({ onMessage, onError }) => {
  const thread = new Worker(ENTRY, { execArgv: [] })
  thread.on('message', onMessage)
  thread.on('error', onError)
  thread.on('exit', (code) => onError(new Error(`The machine's thread ended with code ${code}`)))
  // While a job runs, the timer of its deadline keeps the process alive.
  thread.unref()
  return { send: (message) => thread.postMessage(message), end: () => void thread.terminate() }
}
