import type { JsonObject } from '../../cosmos/json'

/** A part of a contract's state, around one message. For `members`, the fields are weights by address. */
export type Change = {
  position: number
  path: number[]
  contract: string
  kind: 'config' | 'members' | 'contract' | 'item' | 'admin' | 'minter'
  before: JsonObject
  after: JsonObject
  /** True where `before` includes what an earlier message of the list did. */
  followsEarlier: boolean
  /** `observed` where a rehearsal gave the values, and `superseded` where it saw other storage change instead. */
  basis?: 'observed' | 'superseded'
}
