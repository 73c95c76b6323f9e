import type { ActionOptions, AnyAction } from './types'
import { makeAuthzExecAction } from './grants/authzExec'
import { makeAuthzGrantAction } from './grants/authzGrant'
import { makeAuthzRevokeAction } from './grants/authzRevoke'
import { makeBurnAction } from './treasury/burn'
import { makeBurnDenomAction } from './tokenFactory/burnDenom'
import { makeClaimRewardsAction } from './staking/claimRewards'
import { makeCreateDenomAction } from './tokenFactory/createDenom'
import { makeCreateValidatorAction } from './staking/createValidator'
import { makeDelegateAction } from './staking/delegate'
import { makeEditValidatorAction } from './staking/editValidator'
import { makeFeeGrantAction } from './grants/feeGrant'
import { makeFeeRevokeAction } from './grants/feeRevoke'
import { makeFundCommunityPoolAction } from './treasury/fundCommunityPool'
import { makeGovDepositAction } from './gov/govDeposit'
import { makeGovLegacyProposalAction } from './gov/govLegacyProposal'
import { makeGovProposalAction } from './gov/govProposal'
import { makeGovVoteAction } from './gov/govVote'
import { makeIbcTransferAction } from './otherChains/ibcTransfer'
import { makeIcaExecuteAction } from './otherChains/icaExecute'
import { makeInstantiate2Action } from './contracts/instantiate2'
import { makeMintDenomAction } from './tokenFactory/mintDenom'
import { makeProtobufAction } from './raw/protobuf'
import { makeRedelegateAction } from './staking/redelegate'
import { makeRegisterIcaAction } from './otherChains/registerIca'
import { makeSetWithdrawAddressAction } from './staking/setWithdrawAddress'
import { makeUndelegateAction } from './staking/undelegate'
import { makeUnjailValidatorAction } from './staking/unjailValidator'
import { makeUploadCodeAction } from './contracts/uploadCode'
import { makeWithdrawCommissionAction } from './staking/withdrawCommission'

/** In matching order. The last one reads every protobuf message of a known type. */
export const CHAIN_MAKERS: ((options: ActionOptions) => AnyAction | null)[] = [
  makeIbcTransferAction,
  makeBurnAction,
  makeDelegateAction,
  makeUndelegateAction,
  makeRedelegateAction,
  makeClaimRewardsAction,
  makeSetWithdrawAddressAction,
  makeFundCommunityPoolAction,
  makeInstantiate2Action,
  makeUploadCodeAction,
  makeGovVoteAction,
  makeGovDepositAction,
  makeGovProposalAction,
  makeGovLegacyProposalAction,
  makeAuthzGrantAction,
  makeAuthzRevokeAction,
  makeAuthzExecAction,
  makeFeeGrantAction,
  makeFeeRevokeAction,
  makeCreateValidatorAction,
  makeEditValidatorAction,
  makeUnjailValidatorAction,
  makeWithdrawCommissionAction,
  makeCreateDenomAction,
  makeMintDenomAction,
  makeBurnDenomAction,
  makeRegisterIcaAction,
  makeIcaExecuteAction,
  makeProtobufAction,
]
