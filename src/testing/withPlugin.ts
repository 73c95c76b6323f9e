import { checkPlugin } from '../app/plugins/checkPlugin'
import { contribute } from '../app/plugins/contribute'
import type { Plugin } from '../app/plugins/Plugin'
import { errorMessage } from '../core/cosmos/errorMessage'
import { startI18n } from '../ui/i18n'

/** Does some work with a plugin added, but not its hooks. It fails on what would switch the plugin off. */
export async function withPlugin<T>(plugin: Plugin, work: () => Promise<T>): Promise<T> {
  if (typeof document === 'undefined') {
    throw new Error('Cards need a DOM. Start the test file with: // @vitest-environment happy-dom')
  }
  startI18n()
  const failures: unknown[] = []
  const withdraw = contribute(checkPlugin(plugin), {
    onFailure(error) {
      failures.push(error)
      queueMicrotask(withdraw)
    },
    onFault: (error) => console.warn(`The plugin ${plugin.name} has a fault: ${errorMessage(error)}`),
  })
  const [outcome] = await Promise.allSettled([work()])
  withdraw()

  const [cause] = failures
  if (failures.length > 0)
    throw new Error(`The plugin would be switched off: ${errorMessage(cause)}`, { cause })
  if (outcome.status === 'rejected') throw outcome.reason
  return outcome.value
}
