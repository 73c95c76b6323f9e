import type * as core from '../../core/daos/types'
import type { ActionOptions, AnyAction } from '../../actionBase/types'

interface WithActions<M extends core.Module = core.Module> {
  /**
   * The actions that the DAO gains from `modules`, which are all that this adapter handles in
   * it. It may suspend.
   */
  useActions?(options: ActionOptions, modules: [M, ...M[]]): AnyAction[]
}

export type Adapter = core.Adapter & WithActions

export interface DaoAdapter extends core.DaoAdapter, WithActions<core.Dao> {}
export interface VotingAdapter extends core.VotingAdapter, WithActions {}
export interface ProposalAdapter extends core.ProposalAdapter, WithActions {}
