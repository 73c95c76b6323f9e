import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { Json } from '../cosmos/json'

/** A contract call, opened. `name` is its variant, such as `transfer`, and `args` that variant's fields. */
export type Call = { contract: string; name: string; args: Json }

/** One message, at any depth of nesting. */
export type Step = {
  /** The index of the outermost message that holds this one. */
  position: number
  /** That index, and then the message's index at each level of nesting. */
  path: number[]
  /** The account that sends the message. Empty if it is not known. */
  sender: string
  /** True where it runs on another chain, or is only proposed: this chain's state says nothing about it. */
  elsewhere: boolean
  /**
   * The message in wire form, with protobuf converted to its CosmWasm equivalent. Empty if there is no
   * equivalent, and for a cw20 hook.
   */
  msg: CosmosMsg
  call?: Call
  proto?: { typeUrl: string; value: Json }
  unreadable?: boolean
}
