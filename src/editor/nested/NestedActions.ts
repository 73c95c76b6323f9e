import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import type { DraftAction } from '../DraftEncoder'

export type NestedActions = {
  /** Null while one of the actions does not encode. */
  msgs: CosmosMsg[] | null
  /** The editor's state, from which it keeps `msgs` up to date. */
  actions?: DraftAction[]
}
