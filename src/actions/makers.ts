import type { ModuleKit } from './moduleActions'
import type { CORE_SPECS } from './specs'
import { makeTimelockProposalAction } from './subDaos/timelockProposal'
import type { ActionOptions, AnyAction } from './types'
import { makeClearAdminAction } from './contracts/clearAdmin'
import { makeExecuteAction } from './contracts/execute'
import { makeInstantiateAction } from './contracts/instantiate'
import { makeInstantiate2Action } from './contracts/instantiate2'
import { makeMigrateAction } from './contracts/migrate'
import { makeProxyExecuteAction } from './contracts/proxyExecute'
import { makeUpdateAdminAction } from './contracts/updateAdmin'
import { makeUploadCodeAction } from './contracts/uploadCode'
import { makePauseDaoAction } from './dao/pauseDao'
import { makeExecuteProposalAction, makeVetoProposalAction } from './dao/settleProposal'
import { makeStorageItemAction } from './dao/storageItem'
import { makeUnpauseDaoAction } from './dao/unpauseDao'
import { makeUpdateInfoAction } from './dao/updateInfo'
import { makeGovDepositAction } from './gov/govDeposit'
import { makeGovLegacyProposalAction } from './gov/govLegacyProposal'
import { makeGovProposalAction } from './gov/govProposal'
import { makeGovVoteAction } from './gov/govVote'
import { makeAuthzExecAction } from './grants/authzExec'
import { makeAuthzGrantAction } from './grants/authzGrant'
import { makeAuthzRevokeAction } from './grants/authzRevoke'
import { makeFeeGrantAction } from './grants/feeGrant'
import { makeFeeRevokeAction } from './grants/feeRevoke'
import { makeBurnNftAction } from './nfts/burnNft'
import { makeCreateCollectionAction } from './nfts/createCollection'
import { makeMintNftAction } from './nfts/mintNft'
import { makeTransferNftAction } from './nfts/transferNft'
import { makeIbcTransferAction } from './otherChains/ibcTransfer'
import { makeIcaExecuteAction } from './otherChains/icaExecute'
import { makePolytoneExecuteAction } from './otherChains/polytoneExecute'
import { makeRegisterIcaAction } from './otherChains/registerIca'
import { makeProtobufAction } from './raw/protobuf'
import { makeCreateDistributionAction } from './rewards/createDistribution'
import { makeCreateDistributorAction } from './rewards/createDistributor'
import { makeFundDistributionAction } from './rewards/fundDistribution'
import { makePauseDistributionAction } from './rewards/pauseDistribution'
import { makeResumeDistributionAction } from './rewards/resumeDistribution'
import { makeUpdateDistributionAction } from './rewards/updateDistribution'
import { makeWithdrawDistributionAction } from './rewards/withdrawDistribution'
import { makeBecomeApproverAction } from './settings/becomeApprover'
import { makeEnableApproverAction } from './settings/enableApprover'
import { makeEnableMultipleChoiceAction } from './settings/enableMultipleChoice'
import { makeProposalConfigAction } from './settings/proposalConfig'
import { makeProposalModulesAction } from './settings/proposalModules'
import { makeProposingTermsAction } from './settings/proposingTerms'
import { makeClaimRewardsAction } from './staking/claimRewards'
import { makeCreateValidatorAction } from './staking/createValidator'
import { makeDelegateAction } from './staking/delegate'
import { makeEditValidatorAction } from './staking/editValidator'
import { makeRedelegateAction } from './staking/redelegate'
import { makeSetWithdrawAddressAction } from './staking/setWithdrawAddress'
import { makeUndelegateAction } from './staking/undelegate'
import { makeUnjailValidatorAction } from './staking/unjailValidator'
import { makeWithdrawCommissionAction } from './staking/withdrawCommission'
import { makeAcceptAdminAction } from './subDaos/acceptAdmin'
import { makeAdminExecuteAction } from './subDaos/adminExecute'
import { makeCreateSubDaoAction } from './subDaos/createSubDao'
import { makeListSubDaosAction } from './subDaos/listSubDaos'
import { makeNominateAdminAction } from './subDaos/nominateAdmin'
import { makeWithdrawNominationAction } from './subDaos/withdrawNomination'
import { makeCreateSwapAction } from './swaps/createSwap'
import { makeFundSwapAction } from './swaps/fundSwap'
import { makeWithdrawSwapAction } from './swaps/withdrawSwap'
import { makeBurnDenomAction } from './tokenFactory/burnDenom'
import { makeCreateDenomAction } from './tokenFactory/createDenom'
import { makeMintDenomAction } from './tokenFactory/mintDenom'
import { makeBurnAction } from './treasury/burn'
import { makeBurnCw20Action } from './treasury/burnCw20'
import { makeCw20AllowanceAction } from './treasury/cw20Allowance'
import { makeFundCommunityPoolAction } from './treasury/fundCommunityPool'
import { makeIssuerMintAction } from './treasury/issuerMint'
import { makeMintAction } from './treasury/mint'
import { makeSpendAction } from './treasury/spend'
import { makeTrackCw20Action, makeTrackCw721Action } from './treasury/trackTokens'
import { makeCancelVestAction } from './vesting/cancelVest'
import { makeCreateVestAction } from './vesting/createVest'
import { makeCreateVestingFactoryAction } from './vesting/createVestingFactory'
import { makePayOutVestAction } from './vesting/payOutVest'
import { makeSetUpVestingAction } from './vesting/setUpVesting'
import { makeActiveThresholdAction } from './voting/activeThreshold'
import { makeManageMembersAction } from './voting/manageMembers'
import { makeUnstakingPeriodAction } from './voting/unstakingPeriod'

/** The maker of each spec. The specs' table decides the order. */
export const CORE_MAKERS: Record<keyof typeof CORE_SPECS, (options: ActionOptions) => AnyAction | null> = {
  acceptAdmin: makeAcceptAdminAction,
  adminExecute: makeAdminExecuteAction,
  authzExec: makeAuthzExecAction,
  authzGrant: makeAuthzGrantAction,
  authzRevoke: makeAuthzRevokeAction,
  burn: makeBurnAction,
  burnCw20: makeBurnCw20Action,
  burnDenom: makeBurnDenomAction,
  burnNft: makeBurnNftAction,
  cancelVest: makeCancelVestAction,
  claimRewards: makeClaimRewardsAction,
  clearAdmin: makeClearAdminAction,
  createCollection: makeCreateCollectionAction,
  createDenom: makeCreateDenomAction,
  createDistribution: makeCreateDistributionAction,
  createDistributor: makeCreateDistributorAction,
  createSubDao: makeCreateSubDaoAction,
  createSwap: makeCreateSwapAction,
  createValidator: makeCreateValidatorAction,
  createVest: makeCreateVestAction,
  createVestingFactory: makeCreateVestingFactoryAction,
  cw20Allowance: makeCw20AllowanceAction,
  delegate: makeDelegateAction,
  editValidator: makeEditValidatorAction,
  execute: makeExecuteAction,
  executeProposal: makeExecuteProposalAction,
  feeGrant: makeFeeGrantAction,
  feeRevoke: makeFeeRevokeAction,
  fundCommunityPool: makeFundCommunityPoolAction,
  fundDistribution: makeFundDistributionAction,
  fundSwap: makeFundSwapAction,
  govDeposit: makeGovDepositAction,
  govLegacyProposal: makeGovLegacyProposalAction,
  govProposal: makeGovProposalAction,
  govVote: makeGovVoteAction,
  ibcTransfer: makeIbcTransferAction,
  icaExecute: makeIcaExecuteAction,
  instantiate: makeInstantiateAction,
  instantiate2: makeInstantiate2Action,
  listSubDaos: makeListSubDaosAction,
  migrate: makeMigrateAction,
  mintDenom: makeMintDenomAction,
  mintNft: makeMintNftAction,
  nominateAdmin: makeNominateAdminAction,
  pauseDao: makePauseDaoAction,
  pauseDistribution: makePauseDistributionAction,
  payOutVest: makePayOutVestAction,
  polytoneExecute: makePolytoneExecuteAction,
  protobuf: makeProtobufAction,
  proxyExecute: makeProxyExecuteAction,
  timelockProposal: makeTimelockProposalAction,
  redelegate: makeRedelegateAction,
  registerIca: makeRegisterIcaAction,
  resumeDistribution: makeResumeDistributionAction,
  setUpVesting: makeSetUpVestingAction,
  setWithdrawAddress: makeSetWithdrawAddressAction,
  spend: makeSpendAction,
  storageItem: makeStorageItemAction,
  trackCw20: makeTrackCw20Action,
  trackCw721: makeTrackCw721Action,
  transferNft: makeTransferNftAction,
  undelegate: makeUndelegateAction,
  unjailValidator: makeUnjailValidatorAction,
  unpauseDao: makeUnpauseDaoAction,
  updateAdmin: makeUpdateAdminAction,
  updateDistribution: makeUpdateDistributionAction,
  updateInfo: makeUpdateInfoAction,
  uploadCode: makeUploadCodeAction,
  vetoProposal: makeVetoProposalAction,
  withdrawCommission: makeWithdrawCommissionAction,
  withdrawDistribution: makeWithdrawDistributionAction,
  withdrawNomination: makeWithdrawNominationAction,
  withdrawSwap: makeWithdrawSwapAction,
}

export const MODULE_MAKERS: ModuleKit<ActionOptions, AnyAction> = {
  activeThreshold: makeActiveThresholdAction,
  becomeApprover: makeBecomeApproverAction,
  enableApprover: makeEnableApproverAction,
  enableMultipleChoice: makeEnableMultipleChoiceAction,
  issuerMint: makeIssuerMintAction,
  manageMembers: makeManageMembersAction,
  mint: makeMintAction,
  proposalConfig: makeProposalConfigAction,
  proposalModules: makeProposalModulesAction,
  proposingTerms: makeProposingTermsAction,
  unstakingPeriod: makeUnstakingPeriodAction,
}
