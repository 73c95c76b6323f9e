import { faultIn } from '../../actionBase/guardAction'
import { inTime } from '../../core/chain/inTime'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { checkPlugin, nameOfPlugin, unknownKeys } from './checkPlugin'
import { contribute } from './contribute'
import type { Plugin } from './Plugin'
import type { Hook, PluginState } from './pluginContexts'

/** `origin` names a plugin until it has given a name of its own. */
type PluginSource = { origin: string; url?: string; load(): unknown }

/**
 * The most faults that are recorded, since a decoder may throw a different error for each of
 * a thousand messages.
 */
const MOST_FAULTS = 20

/** Starts and stops plugins. One that cannot work is switched off, and the others go on. */
export class PluginRunner {
  private readonly running = new Map<Plugin, () => void>()
  private readonly failures: PluginState['failures'] = []
  private readonly faults: PluginState['faults'] = []
  private readonly urls: PluginState['urls'] = {}
  private readonly switchedOff: PluginState['reviewers'] = []
  private phase: 'starting' | 'started' | 'stopped' = 'starting'

  constructor(private readonly onChange: (state: PluginState) => void) {}

  /** Modules load side by side, but join in the order given, which is their matching order. */
  async start(sources: PluginSource[]): Promise<void> {
    const loaded = await Promise.allSettled(sources.map(({ load }) => inTime(load)))
    if (this.phase === 'stopped') return
    for (const [index, result] of loaded.entries()) {
      const { origin = '', url } = sources[index] ?? {}
      if (result.status === 'fulfilled') this.add(result.value, origin, url)
      else this.report(origin, result.reason)
    }
    await this.call('init', (plugin) => inTime(() => plugin.init?.()))
    if (this.phase === 'starting') this.phase = 'started'
    this.publish()
  }

  stop(): void {
    this.phase = 'stopped'
    for (const plugin of this.running.keys()) this.remove(plugin)
  }

  /** Runs a hook of every plugin. */
  readonly call = async (hook: Hook, run: (plugin: Plugin) => unknown): Promise<void> => {
    await Promise.all(
      [...this.running.keys()].map((plugin) =>
        attempt(() => run(plugin)).catch((error: unknown) => this.switchOff(plugin, faultIn(hook, error))),
      ),
    )
  }

  private add(value: unknown, origin: string, url?: string): void {
    try {
      const plugin = checkPlugin(value)
      if ([...this.running.keys()].some(({ name }) => name === plugin.name)) {
        return this.report(origin, new Error(`Another plugin has the name "${plugin.name}"`))
      }
      // Deferred, since faults arise in the middle of a render, where no state may change.
      const onFailure = (error: unknown) => queueMicrotask(() => this.switchOff(plugin, error))
      const onFault = (error: unknown) => queueMicrotask(() => this.note(plugin, error))
      this.running.set(plugin, contribute(plugin, { onFailure, onFault }))
      this.urls[plugin.name] = url
      for (const { text, isSlip } of unknownKeys(plugin)) this.note(plugin, text, isSlip)
    } catch (error) {
      this.report(nameOfPlugin(value) ?? origin, error)
    }
  }

  private switchOff(plugin: Plugin, error: unknown): void {
    if (!this.running.has(plugin)) return
    this.remove(plugin)
    this.report(plugin.name, error, plugin.warnings)
    this.publish()
  }

  private note({ name }: Plugin, error: unknown, isSlip = false): void {
    const text = errorMessage(error)
    const own = this.faults.filter((fault) => fault.name === name)
    if (own.length >= MOST_FAULTS || own.some((fault) => fault.text === text)) return
    console.warn(`The plugin ${name} has a fault`, error)
    this.faults.push({ name, text, isSlip })
    this.publish()
  }

  private remove(plugin: Plugin): void {
    this.running.get(plugin)?.()
    this.running.delete(plugin)
    attempt(() => plugin.shutdown?.()).catch((error: unknown) =>
      console.error(`The plugin ${plugin.name} failed to shut down`, error),
    )
  }

  private report(name: string, error: unknown, warnings?: Plugin['warnings']): void {
    console.error(`The plugin ${name} is switched off`, error)
    this.failures.push({ name, reason: errorMessage(error) })
    this.switchedOff.push({ name, warnings, failure: errorMessage(error) })
  }

  private publish(): void {
    if (this.phase !== 'started') return
    const plugins = [...this.running.keys()]
    this.onChange({
      plugins,
      urls: this.urls,
      failures: [...this.failures],
      faults: [...this.faults],
      reviewers: [
        ...plugins.map(({ name, actions, warnings }) => ({ name, actions, warnings })),
        ...this.switchedOff,
      ],
      call: this.call,
    })
  }
}

async function attempt(work: () => unknown): Promise<unknown> {
  return work()
}
