import type { ActionSpec } from '../core/read/ActionSpec'
import type { ModuleKit } from './moduleActions'
import { timelockProposalSpec } from './subDaos/timelockProposal/spec'
import type { SenderOptions } from '../actionBase/types'
import { clearAdminSpec } from './contracts/clearAdmin/spec'
import { executeSpec } from './contracts/execute/spec'
import { instantiateSpec } from './contracts/instantiate/spec'
import { instantiate2Spec } from './contracts/instantiate2/spec'
import { migrateSpec } from './contracts/migrate/spec'
import { proxyExecuteSpec } from './contracts/proxyExecute/spec'
import { updateAdminSpec } from './contracts/updateAdmin/spec'
import { uploadCodeSpec } from './contracts/uploadCode/spec'
import { pauseDaoSpec } from './dao/pauseDao/spec'
import { executeProposalSpec, vetoProposalSpec } from './dao/settleProposal/spec'
import { storageItemSpec } from './dao/storageItem/spec'
import { unpauseDaoSpec } from './dao/unpauseDao/spec'
import { updateInfoSpec } from './dao/updateInfo/spec'
import { chainUpgradeSpec } from './gov/chainUpgrade/spec'
import { communityPoolSpendSpec } from './gov/communityPoolSpend/spec'
import { legacyContentSpec } from './gov/legacyContent/spec'
import { storeAndInstantiateSpec } from './gov/storeAndInstantiate/spec'
import { storeAndMigrateSpec } from './gov/storeAndMigrate/spec'
import { sudoContractSpec } from './gov/sudoContract/spec'
import { updateParamsSpec } from './gov/updateParams/spec'
import { vestingAccountSpec } from './gov/vestingAccount/spec'
import { govDepositSpec } from './gov/govDeposit/spec'
import { govLegacyProposalSpec } from './gov/govLegacyProposal/spec'
import { govProposalSpec } from './gov/govProposal/spec'
import { govVoteSpec } from './gov/govVote/spec'
import { authzExecSpec } from './grants/authzExec/spec'
import { authzGrantSpec } from './grants/authzGrant/spec'
import { authzRevokeSpec } from './grants/authzRevoke/spec'
import { feeGrantSpec } from './grants/feeGrant/spec'
import { feeRevokeSpec } from './grants/feeRevoke/spec'
import { burnNftSpec } from './nfts/burnNft/spec'
import { createCollectionSpec } from './nfts/createCollection/spec'
import { mintNftSpec } from './nfts/mintNft/spec'
import { transferNftSpec } from './nfts/transferNft/spec'
import { ibcTransferSpec } from './otherChains/ibcTransfer/spec'
import { icaExecuteSpec } from './otherChains/icaExecute/spec'
import { polytoneExecuteSpec } from './otherChains/polytoneExecute/spec'
import { registerIcaSpec } from './otherChains/registerIca/spec'
import { protobufSpec } from './raw/protobuf/spec'
import { createDistributionSpec } from './rewards/createDistribution/spec'
import { createDistributorSpec } from './rewards/createDistributor/spec'
import { fundDistributionSpec } from './rewards/fundDistribution/spec'
import { pauseDistributionSpec } from './rewards/pauseDistribution/spec'
import { resumeDistributionSpec } from './rewards/resumeDistribution/spec'
import { updateDistributionSpec } from './rewards/updateDistribution/spec'
import { withdrawDistributionSpec } from './rewards/withdrawDistribution/spec'
import { becomeApproverSpec } from './settings/becomeApprover/spec'
import { enableApproverSpec } from './settings/enableApprover/spec'
import { enableMultipleChoiceSpec } from './settings/enableMultipleChoice/spec'
import { proposalConfigSpec } from './settings/proposalConfig/spec'
import { proposalModulesSpec } from './settings/proposalModules/spec'
import { proposingTermsSpec } from './settings/proposingTerms/spec'
import { claimRewardsSpec } from './staking/claimRewards/spec'
import { createValidatorSpec } from './staking/createValidator/spec'
import { delegateSpec } from './staking/delegate/spec'
import { editValidatorSpec } from './staking/editValidator/spec'
import { redelegateSpec } from './staking/redelegate/spec'
import { setWithdrawAddressSpec } from './staking/setWithdrawAddress/spec'
import { undelegateSpec } from './staking/undelegate/spec'
import { unjailValidatorSpec } from './staking/unjailValidator/spec'
import { withdrawCommissionSpec } from './staking/withdrawCommission/spec'
import { acceptAdminSpec } from './subDaos/acceptAdmin/spec'
import { adminExecuteSpec } from './subDaos/adminExecute/spec'
import { createSubDaoSpec } from './subDaos/createSubDao/spec'
import { listSubDaosSpec } from './subDaos/listSubDaos/spec'
import { nominateAdminSpec } from './subDaos/nominateAdmin/spec'
import { withdrawNominationSpec } from './subDaos/withdrawNomination/spec'
import { createSwapSpec } from './swaps/createSwap/spec'
import { fundSwapSpec } from './swaps/fundSwap/spec'
import { withdrawSwapSpec } from './swaps/withdrawSwap/spec'
import { burnDenomSpec } from './tokenFactory/burnDenom/spec'
import { createDenomSpec } from './tokenFactory/createDenom/spec'
import { mintDenomSpec } from './tokenFactory/mintDenom/spec'
import { burnSpec } from './treasury/burn/spec'
import { burnCw20Spec } from './treasury/burnCw20/spec'
import { cw20AllowanceSpec } from './treasury/cw20Allowance/spec'
import { fundCommunityPoolSpec } from './treasury/fundCommunityPool/spec'
import { issuerMintSpec } from './treasury/issuerMint/spec'
import { mintSpec } from './treasury/mint/spec'
import { spendSpec } from './treasury/spend/spec'
import { trackCw20Spec, trackCw721Spec } from './treasury/trackTokens/spec'
import { cancelVestSpec } from './vesting/cancelVest/spec'
import { createVestSpec } from './vesting/createVest/spec'
import { createVestingFactorySpec } from './vesting/createVestingFactory/spec'
import { payOutVestSpec } from './vesting/payOutVest/spec'
import { setUpVestingSpec } from './vesting/setUpVesting/spec'
import { activeThresholdSpec } from './voting/activeThreshold/spec'
import { manageMembersSpec } from './voting/manageMembers/spec'
import { unstakingPeriodSpec } from './voting/unstakingPeriod/spec'

/**
 * In matching order: an action must come before any other that also reads its messages. Those
 * that write an item of their own come before the one that reads any item, and `protobuf`
 * reads every message of a known type.
 */
export const CORE_SPECS = {
  spend: spendSpec,
  updateInfo: updateInfoSpec,
  trackCw20: trackCw20Spec,
  trackCw721: trackCw721Spec,
  setUpVesting: setUpVestingSpec,
  pauseDistribution: pauseDistributionSpec,
  resumeDistribution: resumeDistributionSpec,
  storageItem: storageItemSpec,
  cw20Allowance: cw20AllowanceSpec,
  burnCw20: burnCw20Spec,
  createSwap: createSwapSpec,
  fundSwap: fundSwapSpec,
  withdrawSwap: withdrawSwapSpec,
  createVestingFactory: createVestingFactorySpec,
  createVest: createVestSpec,
  cancelVest: cancelVestSpec,
  payOutVest: payOutVestSpec,
  createDistributor: createDistributorSpec,
  createDistribution: createDistributionSpec,
  fundDistribution: fundDistributionSpec,
  updateDistribution: updateDistributionSpec,
  withdrawDistribution: withdrawDistributionSpec,
  createCollection: createCollectionSpec,
  mintNft: mintNftSpec,
  transferNft: transferNftSpec,
  burnNft: burnNftSpec,
  pauseDao: pauseDaoSpec,
  unpauseDao: unpauseDaoSpec,
  vetoProposal: vetoProposalSpec,
  executeProposal: executeProposalSpec,
  listSubDaos: listSubDaosSpec,
  createSubDao: createSubDaoSpec,
  nominateAdmin: nominateAdminSpec,
  acceptAdmin: acceptAdminSpec,
  withdrawNomination: withdrawNominationSpec,
  adminExecute: adminExecuteSpec,
  clearAdmin: clearAdminSpec,
  proxyExecute: proxyExecuteSpec,
  timelockProposal: timelockProposalSpec,
  polytoneExecute: polytoneExecuteSpec,
  instantiate: instantiateSpec,
  migrate: migrateSpec,
  updateAdmin: updateAdminSpec,
  ibcTransfer: ibcTransferSpec,
  burn: burnSpec,
  delegate: delegateSpec,
  undelegate: undelegateSpec,
  redelegate: redelegateSpec,
  claimRewards: claimRewardsSpec,
  setWithdrawAddress: setWithdrawAddressSpec,
  fundCommunityPool: fundCommunityPoolSpec,
  instantiate2: instantiate2Spec,
  uploadCode: uploadCodeSpec,
  govVote: govVoteSpec,
  govDeposit: govDepositSpec,
  govProposal: govProposalSpec,
  govLegacyProposal: govLegacyProposalSpec,
  communityPoolSpend: communityPoolSpendSpec,
  vestingAccount: vestingAccountSpec,
  chainUpgrade: chainUpgradeSpec,
  legacyContent: legacyContentSpec,
  sudoContract: sudoContractSpec,
  storeAndMigrate: storeAndMigrateSpec,
  storeAndInstantiate: storeAndInstantiateSpec,
  updateParams: updateParamsSpec,
  authzGrant: authzGrantSpec,
  authzRevoke: authzRevokeSpec,
  authzExec: authzExecSpec,
  feeGrant: feeGrantSpec,
  feeRevoke: feeRevokeSpec,
  createValidator: createValidatorSpec,
  editValidator: editValidatorSpec,
  unjailValidator: unjailValidatorSpec,
  withdrawCommission: withdrawCommissionSpec,
  createDenom: createDenomSpec,
  mintDenom: mintDenomSpec,
  burnDenom: burnDenomSpec,
  registerIca: registerIcaSpec,
  icaExecute: icaExecuteSpec,
  protobuf: protobufSpec,
  execute: executeSpec,
} satisfies Record<string, (options: SenderOptions) => ActionSpec | null>

export const MODULE_SPECS: ModuleKit<SenderOptions, ActionSpec> = {
  proposalConfig: proposalConfigSpec,
  proposingTerms: proposingTermsSpec,
  enableApprover: enableApproverSpec,
  enableMultipleChoice: enableMultipleChoiceSpec,
  becomeApprover: becomeApproverSpec,
  proposalModules: proposalModulesSpec,
  manageMembers: manageMembersSpec,
  mint: mintSpec,
  issuerMint: issuerMintSpec,
  unstakingPeriod: unstakingPeriodSpec,
  activeThreshold: activeThresholdSpec,
}
