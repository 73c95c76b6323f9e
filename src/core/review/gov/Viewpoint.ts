import type { Dao } from '../../daos/types'
import type { OurContract } from '../accounting/OursInReview'

/** What a DAO has at stake in a chain proposal. Plain JSON. */
export type Viewpoint = {
  dao: Dao
  contracts: OurContract[]
  /** Others' contracts in which we have entries or tokens, or that hold a power over what is ours. */
  positions: string[]
  /** True where the node did not answer all that the search for these asked. */
  isPartial: boolean
}

/** Something of a DAO's that the message at `position` names, or changes when it is rehearsed. */
export type Touch = { position: number; address: string; as: 'ours' | 'position'; how: 'named' | 'changed' }
