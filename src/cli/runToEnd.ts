import { setWorkerStarter } from '../core/fork/worker/JobWorker'
import { flushAndExit } from './output'
import { startThread } from './thread/startThread'

/**
 * Runs a command whose exit code a pipeline relies on. It exits when `work` is done, whatever timers a plugin
 * has left, and never with code 0 before that.
 */
export async function runToEnd(work: () => Promise<void>): Promise<void> {
  let doneWith: number | undefined = undefined
  // Node exits with 0 when it waits for a promise that can never settle, and a plugin may call exit(0) too.
  process.on('exit', (code) => {
    if (code !== 0) return
    if (doneWith === undefined) console.error('cw-docket: The command was ended before it had a result.')
    process.exitCode = doneWith ?? 1
  })
  setWorkerStarter(startThread)
  await work()
  doneWith = Number(process.exitCode ?? 0)
  await flushAndExit(doneWith)
}
