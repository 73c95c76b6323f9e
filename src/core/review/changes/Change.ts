import type { JsonObject } from '../../cosmos/json'

/**
 * A part of a contract's state, before and after one message. For `members`, the fields are
 * weights by address. For `params`, they are a chain module's parameters, and `contract` is
 * the authority that sets them.
 */
export type Change = {
  position: number
  path: number[]
  contract: string
  kind: 'config' | 'members' | 'contract' | 'item' | 'admin' | 'minter' | 'params'
  before: JsonObject
  after: JsonObject
  /** True where `before` includes what an earlier message of the list did. */
  followsEarlier: boolean
  /**
   * `observed`: a rehearsal gave these values. `superseded`: the rehearsal saw other storage change instead,
   * so these predicted values do not hold.
   */
  basis?: 'observed' | 'superseded'
}
