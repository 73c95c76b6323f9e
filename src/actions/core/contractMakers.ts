import type { ActionOptions, AnyAction } from '../types'
import { makeAcceptAdminAction } from './acceptAdmin'
import { makeAdminExecuteAction } from './adminExecute'
import { makeBurnCw20Action } from './burnCw20'
import { makeBurnNftAction } from './burnNft'
import { makeCancelVestAction } from './cancelVest'
import { makeClearAdminAction } from './clearAdmin'
import { makeCreateCollectionAction } from './createCollection'
import { makeCreateDistributionAction } from './createDistribution'
import { makeCreateDistributorAction } from './createDistributor'
import { makeCreateSubDaoAction } from './createSubDao'
import { makeCreateSwapAction } from './createSwap'
import { makeCreateVestAction } from './createVest'
import { makeCreateVestingFactoryAction } from './createVestingFactory'
import { makeCw20AllowanceAction } from './cw20Allowance'
import { makeFundDistributionAction } from './fundDistribution'
import { makeFundSwapAction } from './fundSwap'
import { makeListSubDaosAction } from './listSubDaos'
import { makeMintNftAction } from './mintNft'
import { makeNominateAdminAction } from './nominateAdmin'
import { makePauseDaoAction } from './pauseDao'
import { makePauseDistributionAction } from './pauseDistribution'
import { makePayOutVestAction } from './payOutVest'
import { makePolytoneExecuteAction } from './polytoneExecute'
import { makeProxyExecuteAction } from './proxyExecute'
import { makeResumeDistributionAction } from './resumeDistribution'
import { makeSetUpVestingAction } from './setUpVesting'
import { makeExecuteProposalAction, makeVetoProposalAction } from './settleProposal'
import { makeStorageItemAction } from './storageItem'
import { makeTrackCw20Action, makeTrackCw721Action } from './trackTokens'
import { makeTransferNftAction } from './transferNft'
import { makeUnpauseDaoAction } from './unpauseDao'
import { makeUpdateDistributionAction } from './updateDistribution'
import { makeWithdrawDistributionAction } from './withdrawDistribution'
import { makeWithdrawNominationAction } from './withdrawNomination'
import { makeWithdrawSwapAction } from './withdrawSwap'

/** In matching order. Those that write an item of their own come before the one that reads any item. */
export const CONTRACT_MAKERS: ((options: ActionOptions) => AnyAction | null)[] = [
  makeTrackCw20Action,
  makeTrackCw721Action,
  makeSetUpVestingAction,
  makePauseDistributionAction,
  makeResumeDistributionAction,
  makeStorageItemAction,
  makeCw20AllowanceAction,
  makeBurnCw20Action,
  makeCreateSwapAction,
  makeFundSwapAction,
  makeWithdrawSwapAction,
  makeCreateVestingFactoryAction,
  makeCreateVestAction,
  makeCancelVestAction,
  makePayOutVestAction,
  makeCreateDistributorAction,
  makeCreateDistributionAction,
  makeFundDistributionAction,
  makeUpdateDistributionAction,
  makeWithdrawDistributionAction,
  makeCreateCollectionAction,
  makeMintNftAction,
  makeTransferNftAction,
  makeBurnNftAction,
  makePauseDaoAction,
  makeUnpauseDaoAction,
  makeVetoProposalAction,
  makeExecuteProposalAction,
  makeListSubDaosAction,
  makeCreateSubDaoAction,
  makeNominateAdminAction,
  makeAcceptAdminAction,
  makeWithdrawNominationAction,
  makeAdminExecuteAction,
  makeClearAdminAction,
  makeProxyExecuteAction,
  makePolytoneExecuteAction,
]
