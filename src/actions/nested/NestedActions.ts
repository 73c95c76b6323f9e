import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import type { DraftAction } from '../editor/DraftEncoder'

export type NestedActions = {
  /** Null while one of the actions does not encode. */
  msgs: CosmosMsg[] | null
  /** The editor's state, from which it keeps `msgs` up to date. */
  actions?: DraftAction[]
}
