import { bytesField, bytesFields } from '../../chain/protobuf'
import { type EarlierInBlock, type EarlierMessage, queryEarlierInBlock } from '../../chain/earlierInBlock'
import { nullWhen } from '../../chain/errors'
import { eventAttribute, type TxEvent } from '../../chain/events'
import { textAt } from '../../chain/moduleQuery'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryBlockEvents } from '../../chain/transactions'
import type { Execution } from '../../review/Review'
import { fromBase64, toBase64 } from '../../vm/sdk/bytes'
import { ChainError } from '../../vm/sdk/errors'
import { OutOfGas } from '../../vm/sdk/gas'
import type { Store } from '../../vm/store/Store'
import { decodeMessage } from '../../vm/wasm/protobufMessages'
import { runCosmosMsg } from '../../vm/wasm/runCosmosMsg'
import type { Fork, World } from '../Fork'
import { decodeOnFork } from '../modules/decodeOnFork'
import { factorySigner } from '../modules/tokenFactory'
import type { Observation } from '../Rehearsal'
import { allCalls } from './describeCall'
import { ForkStop, Tracer } from './Tracer'

/**
 * The block's earlier messages to run before a replay. `isWhole` is false if something else that affects the
 * replay cannot be run.
 */
export type MessagesToReplay = { messages: Pick<EarlierMessage, 'signed' | 'index'>[]; isWhole: boolean }

const NAMING_KEYS = ['_contract_address', 'spender', 'receiver']

/** The contracts that ran in these events, and the accounts whose coins moved. */
export function touchedBy(events: TxEvent[]): string[] {
  return events.flatMap((event) => NAMING_KEYS.flatMap((key) => eventAttribute(event, key) ?? []))
}

/**
 * Of a block's earlier messages, those that touch these addresses or have an event of these `types`, and
 * those that they in turn depend on.
 */
export function preludeOf(
  { messages, unfinished }: EarlierInBlock,
  addresses: string[],
  types: string[] = [],
): MessagesToReplay {
  const wanted = new Set(addresses)
  const isWhole = !touchedBy(unfinished).some((address) => wanted.has(address))
  const needed: MessagesToReplay['messages'] = []
  for (const { signed, index, events } of messages.toReversed()) {
    const touched = touchedBy(events)
    if (!touched.some((address) => wanted.has(address)) && !events.some(({ type }) => types.includes(type)))
      continue
    for (const address of touched) wanted.add(address)
    needed.unshift({ signed, index })
  }
  return { messages: needed, isWhole }
}

/**
 * A chain proposal runs after all of its block's transactions. Other proposals that end in the same block are
 * not replayed, so the prelude is not whole where one of those runs a contract at these addresses.
 */
export async function queryPreludeAtEnd(
  rpc: Rpc,
  { height, events }: Execution,
  addresses: string[],
): Promise<MessagesToReplay> {
  const [earlier, all] = await Promise.all([
    nullWhen(['unsupported'], queryEarlierInBlock(rpc, height)),
    queryBlockEvents(rpc, height),
  ])
  const countIn = (some: TxEvent[]) =>
    some.filter((event) => addresses.includes(eventAttribute(event, '_contract_address') ?? '')).length
  // Codes and contracts are numbered in order, so each earlier one changes the ids and
  // addresses of the proposal's.
  const numbered = ['store_code', 'instantiate'].filter((one) => events.some(({ type }) => type === one))
  const { messages, isWhole } = earlier
    ? preludeOf(earlier, addresses, numbered)
    : { messages: [], isWhole: false }
  return { messages, isWhole: isWhole && countIn(all) <= countIn(events) }
}

/** Runs a prelude on `world`. A message that the fork cannot run is left out. */
export async function replayEarlier(
  fork: Fork,
  world: World,
  prelude: MessagesToReplay = { messages: [], isWhole: true },
): Promise<{ world: World } & Pick<Observation, 'earlier'>> {
  let { store } = world
  let { isWhole } = prelude
  for (const message of prelude.messages) {
    const done = await fork.settle(() => runEarlier(fork, { ...world, store }, message))
    if (done) store = store.with(done.store.changes)
    isWhole &&= done?.isWhole ?? false
  }
  const earlier = !isWhole ? 'leftOut' : prelude.messages.length > 0 ? 'replayed' : undefined
  return { world: { ...world, store }, earlier }
}

function runEarlier(
  fork: Fork,
  world: World,
  { signed, index }: MessagesToReplay['messages'][number],
): { store: Store; isWhole: boolean } | undefined {
  const any = bytesFields(bytesField(fromBase64(signed), 1), 1)[index]
  if (!any) return undefined
  const [typeUrl, value] = [textAt(any, 1), bytesField(any, 2)]
  const tracer = new Tracer()
  const context = fork.context(world, tracer.hooks)
  try {
    const sender =
      decodeMessage({ typeUrl, value }, fork.prefix)?.signer ??
      decodeOnFork({ typeUrl, value }, '', fork.prefix)?.signer ??
      factorySigner(context, { typeUrl, value }) ??
      ''
    const msg = { stargate: { type_url: typeUrl, value: toBase64(value) } }
    runCosmosMsg(context, { sender, msg, awaitsAnswer: false })
  } catch (error) {
    if (error instanceof ChainError || error instanceof ForkStop || error instanceof OutOfGas)
      return undefined
    throw error
  }
  // An authz exec is marked as skipped even though the fork runs its inner messages, so it
  // counts as run here.
  const isWhole = tracer.calls.flatMap(allCalls).every(({ skipped, calls }) => !skipped || calls.length > 0)
  return { store: context.store, isWhole }
}
