import { errorMessage } from '../../core/cosmos/errorMessage'
import { checkPlugin, nameOfPlugin } from './checkPlugin'
import { contribute } from './contribute'
import type { Plugin } from './Plugin'
import type { PluginState } from './pluginContexts'

/** `origin` names a plugin until it has given a name of its own. */
export type PluginSource = { origin: string; load(): unknown }

/** One plugin that hangs must not keep the pages from showing. */
const PATIENCE_SECONDS = 15

/** Starts and stops plugins. One that fails in any way is switched off, and the others go on. */
export class PluginRunner {
  private readonly running = new Map<Plugin, () => void>()
  private readonly failures: PluginState['failures'] = []
  private phase: 'starting' | 'started' | 'stopped' = 'starting'

  constructor(private readonly onChange: (state: PluginState) => void) {}

  /** Modules load side by side, but join in the order given, which is their matching order. */
  async start(sources: PluginSource[]): Promise<void> {
    const loaded = await Promise.allSettled(sources.map(({ load }) => inTime(load)))
    if (this.phase === 'stopped') return
    for (const [index, result] of loaded.entries()) {
      const origin = sources[index]?.origin ?? ''
      if (result.status === 'fulfilled') this.add(result.value, origin)
      else this.report(origin, result.reason)
    }
    await this.call((plugin) => inTime(() => plugin.init?.()))
    if (this.phase === 'starting') this.phase = 'started'
    this.publish()
  }

  stop(): void {
    this.phase = 'stopped'
    for (const plugin of this.running.keys()) this.remove(plugin)
  }

  /** Runs a hook of every plugin. */
  readonly call = async (hook: (plugin: Plugin) => unknown): Promise<void> => {
    await Promise.all(
      [...this.running.keys()].map((plugin) =>
        attempt(() => hook(plugin)).catch((error: unknown) => this.switchOff(plugin, error)),
      ),
    )
  }

  private add(value: unknown, origin: string): void {
    try {
      const plugin = checkPlugin(value)
      if ([...this.running.keys()].some(({ name }) => name === plugin.name)) {
        return this.report(origin, new Error(`Another plugin has the name "${plugin.name}"`))
      }
      // Faults come up in the middle of a render, where no state may change.
      const onFailure = (error: unknown) => queueMicrotask(() => this.switchOff(plugin, error))
      this.running.set(plugin, contribute(plugin, onFailure))
    } catch (error) {
      this.report(nameOfPlugin(value) ?? origin, error)
    }
  }

  private switchOff(plugin: Plugin, error: unknown): void {
    if (!this.running.has(plugin)) return
    this.remove(plugin)
    this.report(plugin.name, error)
    this.publish()
  }

  private remove(plugin: Plugin): void {
    this.running.get(plugin)?.()
    this.running.delete(plugin)
    attempt(() => plugin.shutdown?.()).catch((error: unknown) =>
      console.error(`The plugin ${plugin.name} failed to shut down`, error),
    )
  }

  private report(name: string, error: unknown): void {
    console.error(`The plugin ${name} is switched off`, error)
    this.failures.push({ name, reason: errorMessage(error) })
  }

  private publish(): void {
    if (this.phase !== 'started') return
    this.onChange({ plugins: [...this.running.keys()], failures: [...this.failures], call: this.call })
  }
}

async function attempt(work: () => unknown): Promise<unknown> {
  return work()
}

function inTime(work: () => unknown): Promise<unknown> {
  return new Promise((resolve, reject) => {
    const giveUp = () => reject(new Error(`It was not ready after ${PATIENCE_SECONDS} seconds`))
    const timer = setTimeout(giveUp, PATIENCE_SECONDS * 1000)
    void attempt(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}
