import type { Any } from 'cosmjs-types/google/protobuf/any'
import { readableLog } from '../../chain/errors'
import type { TxEvent } from '../../chain/events'
import { type CosmosMsg, openMsg } from '../../cosmos/cosmosMsg'
import { jsonAt } from '../../cosmos/json'
import type { Keyless } from '../../review/Review'
import { MAX_STEPS } from '../../vm/bytecode/ContractCode'
import type { Context } from '../../vm/sdk/context'
import { ChainError } from '../../vm/sdk/errors'
import { GasMeter, OutOfGas } from '../../vm/sdk/gas'
import { type Changes, watching } from '../../vm/store/Store'
import { runCosmosMsg } from '../../vm/wasm/runCosmosMsg'
import { readChanges } from '../changes/readChanges'
import type { Fork, World } from '../Fork'
import { FORK_LIMITS } from '../limits'
import type { Call, Outcome, RehearsalRun } from '../Rehearsal'
import { methodOf, nameOf, targetOf } from './describeCall'
import { ForkStop, Tracer } from './Tracer'

/**
 * `hook` is the call by which a proposal module has the DAO send the list. A multisig or a wallet has none.
 */
export type ListToRun = {
  msgs: CosmosMsg[]
  sender: string
  hook?: { sender: string; msg: CosmosMsg }
  keyless?: Keyless
  /**
   * Makes the run skip a message at which it stops, so that a proposer cannot hide harm behind one.
   * `failures` also skips a message that fails or runs out of steps. It is for a list that succeeded on the
   * node, where such a failure is the fork's mistake.
   */
  goesOnAfter?: 'stops' | 'failures'
}

/**
 * `worlds` has the state after each action that ran to its end or was left out. `events` are for comparing
 * with the node's, and so end where the run first stopped or failed.
 */
export type ForkRun = {
  recorded: RehearsalRun
  events: TxEvent[]
  eventsByAction: TxEvent[][]
  worlds: World[]
  /** The positions of the actions that were left out. */
  leftOut: number[]
  /** What the contracts read of the storage that was there before the list. */
  reads: { contract: string; key: string; value: Uint8Array }[]
}

type Around = (context: Context, run: (context: Context) => Any | undefined, call: Call) => Any | undefined

/** Runs the list on a branch of `world`, as its execution would. */
export function runList(fork: Fork, world: World, list: ListToRun): Promise<ForkRun> {
  return fork.settle(() => {
    const forkRun = attempt(fork, world, list)
    // The DAO's own state was missing, so no action began. Run the actions without the DAO too, so that the
    // state they need is fetched in the same round trip.
    if (fork.state.store.isGuessing && forkRun.recorded.actions.length === 0) {
      attempt(fork, world, { ...list, hook: undefined })
    }
    return forkRun
  })
}

function attempt(fork: Fork, world: World, { msgs, sender, hook, keyless, goesOnAfter }: ListToRun): ForkRun {
  const actions: RehearsalRun['actions'] = []
  const eventsByAction: TxEvent[][] = []
  const worlds: World[] = []
  const leftOut: number[] = []

  /** Where the run first stopped or failed. */
  let first: Outcome | undefined
  const note = (error: unknown) => {
    const outcome = outcomeOf(error, actions.length > worlds.length ? actions.length - 1 : undefined, tracer)
    first ??= outcome
  }
  const mayGoOn = (error: unknown, isAction: boolean) => {
    if (!goesOnAfter) return false
    if (error instanceof ForkStop) return error.why !== 'relay'
    // Once the run has skipped a message or used a doubtful answer, a failure may be the fork's own mistake.
    if (error instanceof ChainError) return goesOnAfter === 'failures' || first !== undefined
    return error instanceof OutOfGas && goesOnAfter === 'failures' && isAction
  }
  /**
   * Rolls back a message that the run cannot finish, and marks it as skipped. Throws if the
   * run must end there.
   */
  const leaveOut = (error: unknown, call: Call, isAction: boolean) => {
    if (!mayGoOn(error, isAction)) throw error
    note(error)
    call.skipped ??= nameOf(call.msg)
    tracer.unseen.isAnything = true
  }

  /**
   * True once an action has used up the run's gas or steps. The remaining actions then share a new allowance.
   */
  let isSpent = false
  const shareOfAllowance = () => ({
    gas: new GasMeter(FORK_LIMITS.gas / msgs.length),
    steps: { left: Math.floor(MAX_STEPS / msgs.length) },
  })

  const runAction: Around = (context, run, call) => {
    if (outlineOf(call.msg) !== outlineOf(msgs[actions.length])) throw new ForkStop('relay', '')
    const action: RehearsalRun['actions'][number] = { call, changes: [] }
    const start = context.events.length
    const end = (changes: Changes) => {
      eventsByAction.push(context.events.slice(start))
      worlds.push({ ...world, store: (worlds.at(-1) ?? world).store.with(changes) })
    }
    actions.push(action)
    try {
      return context.store.atomically((store) => {
        const response = run({ ...context, ...(isSpent && shareOfAllowance()), store })
        action.changes = readChanges(context.store, store.changes)
        end(store.changes)
        return response
      })
    } catch (error) {
      // This run missed some state and will be repeated, so continue to find out what the later actions need.
      if (fork.state.store.isGuessing && !(error instanceof OutOfGas)) return undefined
      leaveOut(error, call, true)
      isSpent ||= error instanceof OutOfGas
      leftOut.push(actions.length - 1)
      context.events.length = start
      end(new Map())
      return undefined
    }
  }
  const runListed: Around = (context, run, call) => {
    const start = context.events.length
    try {
      return context.store.atomically((store) => run({ ...context, store }))
    } catch (error) {
      leaveOut(error, call, false)
      context.events.length = start
      return undefined
    }
  }
  const tracer: Tracer = new Tracer((context, run, call, callers) => {
    const depth = callers.length - (hook ? 1 : 0)
    if (depth === 0) return runAction(context, run, call)
    return depth > 0 && holdsList(callers.at(-1)) ? runListed(context, run, call) : run(context)
  }, goesOnAfter && note)

  const seen = new Map<string, Uint8Array>()
  const watched = watching(world.store, (key, _end, value) => {
    if (value && key.startsWith('state/')) seen.set(key, value)
  })

  try {
    const hooks = { ...tracer.hooks, isBetweenTransactions: keyless === 'governance' }
    const context = fork.context({ ...world, store: watched }, hooks)
    for (const sent of hook ? [hook] : msgs.map((msg) => ({ sender, msg }))) {
      runCosmosMsg(context, { ...sent, awaitsAnswer: false })
    }
    if (actions.length < msgs.length) throw new ForkStop('relay', '')
  } catch (error) {
    note(error)
  }
  const outcome: Outcome = first ?? { name: 'succeeds' }
  const { height, time } = world.block
  const reads = [...seen].map(([path, value]) => {
    const [, contract = '', key = ''] = /^state\/([^/]*)\/(.*)$/s.exec(path) ?? []
    return { contract, key, value }
  })
  const recorded = { block: { height, time }, outcome, actions }
  const compared = outcome.name === 'succeeds' ? undefined : outcome.position
  const events = eventsByAction.slice(0, compared).flatMap((own, position) =>
    own.map(({ type, attributes }) => ({
      type,
      attributes: [...attributes, { key: 'msg_index', value: String(position) }],
    })),
  )
  return { recorded, events, eventsByAction, worlds, leftOut, reads }
}

/**
 * Whether a call only hands on messages that the proposer wrote: an authz exec, or a method
 * with a list of `msgs`.
 */
function holdsList(call?: Call): boolean {
  if (!call) return false
  const result = openMsg(call.msg)
  const body = 'opened' in result ? jsonAt(result.opened, 'wasm', 'execute', 'msg') : undefined
  return call.skipped !== undefined || Array.isArray(jsonAt(body, methodOf(call.msg) ?? '', 'msgs'))
}

/** Messages are matched by outline only, since a DAO re-encodes each with its own fields and order. */
const outlineOf = (msg?: CosmosMsg) => msg && [nameOf(msg), targetOf(msg), methodOf(msg)].join()

function outcomeOf(error: unknown, position: number | undefined, { latest }: Tracer): Outcome {
  if (error instanceof ChainError) return { name: 'fails', position, reason: readableLog(error.message) }
  if (error instanceof OutOfGas)
    return { name: 'stops', position, cause: 'steps', what: '', contract: latest?.target }
  if (!(error instanceof ForkStop)) throw error
  return { name: 'stops', position, cause: error.why, what: error.what, contract: error.contract }
}
