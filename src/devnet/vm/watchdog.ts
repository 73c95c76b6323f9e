import { createContext, Script } from 'node:vm'
import { Runaway } from './ContractCode'

const LIMIT_MS = 5000

const sandbox = createContext({ task: undefined })
const script = new Script('task()')

/** Runs `task`, and interrupts it if it does not end. Node can do that to synchronous code only in a script. */
export function withWatchdog<T>(task: () => T): T {
  // A query from one contract to another runs on its caller's clock.
  if (sandbox.task) return task()
  sandbox.task = task
  try {
    return script.runInContext(sandbox, { timeout: LIMIT_MS, displayErrors: false }) as T
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw new Runaway()
    throw error
  } finally {
    sandbox.task = undefined
  }
}
