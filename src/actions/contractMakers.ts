import type { ActionOptions, AnyAction } from './types'
import { makeAcceptAdminAction } from './subDaos/acceptAdmin'
import { makeAdminExecuteAction } from './subDaos/adminExecute'
import { makeBurnCw20Action } from './treasury/burnCw20'
import { makeBurnNftAction } from './nfts/burnNft'
import { makeCancelVestAction } from './vesting/cancelVest'
import { makeClearAdminAction } from './contracts/clearAdmin'
import { makeCreateCollectionAction } from './nfts/createCollection'
import { makeCreateDistributionAction } from './rewards/createDistribution'
import { makeCreateDistributorAction } from './rewards/createDistributor'
import { makeCreateSubDaoAction } from './subDaos/createSubDao'
import { makeCreateSwapAction } from './swaps/createSwap'
import { makeCreateVestAction } from './vesting/createVest'
import { makeCreateVestingFactoryAction } from './vesting/createVestingFactory'
import { makeCw20AllowanceAction } from './treasury/cw20Allowance'
import { makeFundDistributionAction } from './rewards/fundDistribution'
import { makeFundSwapAction } from './swaps/fundSwap'
import { makeListSubDaosAction } from './subDaos/listSubDaos'
import { makeMintNftAction } from './nfts/mintNft'
import { makeNominateAdminAction } from './subDaos/nominateAdmin'
import { makePauseDaoAction } from './dao/pauseDao'
import { makePauseDistributionAction } from './rewards/pauseDistribution'
import { makePayOutVestAction } from './vesting/payOutVest'
import { makePolytoneExecuteAction } from './otherChains/polytoneExecute'
import { makeProxyExecuteAction } from './contracts/proxyExecute'
import { makeResumeDistributionAction } from './rewards/resumeDistribution'
import { makeSetUpVestingAction } from './vesting/setUpVesting'
import { makeExecuteProposalAction, makeVetoProposalAction } from './dao/settleProposal'
import { makeStorageItemAction } from './dao/storageItem'
import { makeTrackCw20Action, makeTrackCw721Action } from './treasury/trackTokens'
import { makeTransferNftAction } from './nfts/transferNft'
import { makeUnpauseDaoAction } from './dao/unpauseDao'
import { makeUpdateDistributionAction } from './rewards/updateDistribution'
import { makeWithdrawDistributionAction } from './rewards/withdrawDistribution'
import { makeWithdrawNominationAction } from './subDaos/withdrawNomination'
import { makeWithdrawSwapAction } from './swaps/withdrawSwap'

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
