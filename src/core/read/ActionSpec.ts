import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Json } from '../cosmos/json'
import type { DataOf, Fields, Slots } from './Field'
import type { Template } from './Shape'

/** Where messages run: with the others, only if a later vote passes, or on another chain. */
export type Where =
  { kind: 'here' } | { kind: 'proposed' } | { kind: 'remote'; via: string; chainId?: string }

/** Messages inside a message. `sender` is empty where it is not known. */
export type NestedList = { msgs: CosmosMsg[]; sender: string; where: Where }

/** What an action's data means for a review: someone gets something, or gets a role such as `owner`. */
export type ActionFact =
  { kind: 'recipient'; address: string } | { kind: 'role'; role: string; address: string; contract: string }

/**
 * A kind of change that an action makes by design, and that its card conveys, so that a review does not report it.
 * Without `contract`, it holds for the contracts that the action calls by name, and for new ones.
 *
 * - `gain`: `party` is stored there, or is paid from there.
 * - `payout`: the contract pays whom it owes.
 * - `loss`: we give up something that we have there.
 * - `settings`: its settings take values that the message does not hold, or move to or from zero.
 */
export type Explanation =
  | { change: 'gain'; party: string; contract?: string }
  | { change: 'payout' | 'loss' | 'settings'; contract?: string }

/** What `confirm` may ask of the chain. Do not catch what these throw: a page uses that to restart them. */
export type Scope = {
  /** True for messages that run on another chain, about which nothing can be asked. */
  remote: boolean
  /** The name that a contract gives itself. Empty where there is none. */
  contractName(address: string): Promise<string>
  /** Null where the contract refuses the query. */
  query(contract: string, msg: Json): Promise<Json>
  /** The address that `instantiate2` gives, for a salt in base64. Null where that cannot be known. */
  predictAddress?(codeId: string, creator: string, salt: string): Promise<string | null>
}

/** All of an action that needs no React: its data, its message, and what these mean. */
export type ActionSpec<F extends Fields = Fields> = {
  key: string
  fields: F
  /** The message, stated once, with inner wasm messages as JSON. It serves for encoding and for decoding. */
  message(slots: Slots<F>): Template
  /** For a message whose shape is not proof enough: asks the chain whether this action really applies. */
  confirm?(data: DataOf<F>, scope: Scope): Promise<boolean>
  /**
   * Who sends each `wire.messages()` field, and where. Without it, they count as proposed, by
   * an unknown sender.
   */
  children?(data: DataOf<F>): NestedList[]
  facts?(data: DataOf<F>): ActionFact[]
  explains?(data: DataOf<F>): Explanation[]
  examples?: Partial<DataOf<F>>[]
  /** True where it reads protobuf, for which the codecs must have loaded. */
  readsProtobuf?: boolean
}

/** Returns the spec unchanged. It exists to infer the types of the spec's functions from its fields. */
export function defineSpec<F extends Fields>(spec: ActionSpec<F>): ActionSpec<F> {
  return spec
}
