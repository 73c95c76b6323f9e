import { readableLog } from '../../chain/errors'
import type { TxEvent } from '../../chain/events'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { ChainError } from '../../vm/sdk/errors'
import { OutOfGas } from '../../vm/sdk/gas'
import { Store } from '../../vm/store/Store'
import { runCosmosMsg } from '../../vm/wasm/runCosmosMsg'
import { readChanges } from '../changes/readChanges'
import type { Fork, World } from '../Fork'
import type { Outcome, Performance } from '../Rehearsal'
import { methodOf, nameOf, targetOf } from './describeCall'
import { Stop, Tracer } from './Tracer'

/** `hook` is the call by which a proposal module has the DAO send the list. A multisig or a wallet has none. */
export type List = { msgs: CosmosMsg[]; sender: string; hook?: { sender: string; msg: CosmosMsg } }

/** `events` are those of the actions that ran to their end, and `worlds` the state after each of them. */
export type Performed = {
  performance: Performance
  events: TxEvent[]
  eventsByAction: TxEvent[][]
  worlds: World[]
  /** What the contracts read of the storage that was there before the list. */
  reads: { contract: string; key: string; value: Uint8Array }[]
}

/** Runs the list on a branch of `world`, as its execution would. */
export function perform(fork: Fork, world: World, list: List): Promise<Performed> {
  return fork.settle(() => {
    const performed = attempt(fork, world, list)
    // The DAO's own state may be what was missed. The actions can say what they will need in the same round trip.
    if (fork.state.store.isGuessing && performed.performance.actions.length === 0) {
      attempt(fork, world, { ...list, hook: undefined })
    }
    return performed
  })
}

function attempt(fork: Fork, world: World, { msgs, sender, hook }: List): Performed {
  const actions: Performance['actions'] = []
  const eventsByAction: TxEvent[][] = []
  const worlds: World[] = []

  const tracer = new Tracer((context, run, call, depth) => {
    if (depth !== (hook ? 1 : 0)) return run(context)
    if (outlineOf(call.msg) !== outlineOf(msgs[actions.length])) throw new Stop('relay', '')
    const action: Performance['actions'][number] = { call, changes: [] }
    const start = context.events.length
    actions.push(action)
    try {
      return context.store.atomically((store) => {
        const response = run({ ...context, store })
        action.changes = readChanges(context.store, store.changes)
        eventsByAction.push(context.events.slice(start))
        worlds.push({ ...world, store: (worlds.at(-1) ?? world).store.with(store.changes) })
        return response
      })
    } catch (error) {
      // This run will be thrown away, so it may as well find out what the later actions need.
      if (fork.state.store.isGuessing && !(error instanceof OutOfGas)) return undefined
      throw error
    }
  })

  const seen = new Map<string, Uint8Array>()
  const watched = new Store({
    keys: (...range) => world.store.keys(...range),
    get(key) {
      const value = world.store.get(key)
      if (value && key.startsWith('state/')) seen.set(key, value)
      return value
    },
  })

  let outcome: Outcome = { name: 'succeeds' }
  try {
    const context = fork.context({ ...world, store: watched }, tracer.hooks)
    for (const sent of hook ? [hook] : msgs.map((msg) => ({ sender, msg }))) {
      runCosmosMsg(context, { ...sent, awaitsAnswer: false })
    }
    if (actions.length < msgs.length) throw new Stop('relay', '')
  } catch (error) {
    const position = actions.length > worlds.length ? actions.length - 1 : undefined
    outcome = outcomeOf(error, position, tracer)
  }
  const { height, time } = world.block
  const reads = [...seen].map(([path, value]) => {
    const [, contract = '', key = ''] = /^state\/([^/]*)\/(.*)$/s.exec(path) ?? []
    return { contract, key, value }
  })
  const performance = { block: { height, time }, outcome, actions }
  return { performance, events: eventsByAction.flat(), eventsByAction, worlds, reads }
}

/** A DAO writes each message anew, with its own fields and their order. */
const outlineOf = (msg?: CosmosMsg) => msg && [nameOf(msg), targetOf(msg), methodOf(msg)].join()

function outcomeOf(error: unknown, position: number | undefined, { latest }: Tracer): Outcome {
  if (error instanceof ChainError) return { name: 'fails', position, reason: readableLog(error.message) }
  if (error instanceof OutOfGas)
    return { name: 'stops', position, cause: 'steps', what: '', contract: latest?.target }
  if (!(error instanceof Stop)) throw error
  return { name: 'stops', position, cause: error.why, what: error.what, contract: error.contract }
}
