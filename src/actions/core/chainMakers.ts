import type { ActionOptions, AnyAction } from '../types'
import { makeAuthzExecAction } from './authzExec'
import { makeAuthzGrantAction } from './authzGrant'
import { makeAuthzRevokeAction } from './authzRevoke'
import { makeBurnAction } from './burn'
import { makeBurnDenomAction } from './burnDenom'
import { makeClaimRewardsAction } from './claimRewards'
import { makeCreateDenomAction } from './createDenom'
import { makeCreateValidatorAction } from './createValidator'
import { makeDelegateAction } from './delegate'
import { makeEditValidatorAction } from './editValidator'
import { makeFeeGrantAction } from './feeGrant'
import { makeFeeRevokeAction } from './feeRevoke'
import { makeFundCommunityPoolAction } from './fundCommunityPool'
import { makeGovDepositAction } from './govDeposit'
import { makeGovLegacyProposalAction } from './govLegacyProposal'
import { makeGovProposalAction } from './govProposal'
import { makeGovVoteAction } from './govVote'
import { makeIbcTransferAction } from './ibcTransfer'
import { makeIcaExecuteAction } from './icaExecute'
import { makeInstantiate2Action } from './instantiate2'
import { makeMintDenomAction } from './mintDenom'
import { makeProtobufAction } from './protobuf'
import { makeRedelegateAction } from './redelegate'
import { makeRegisterIcaAction } from './registerIca'
import { makeSetWithdrawAddressAction } from './setWithdrawAddress'
import { makeUndelegateAction } from './undelegate'
import { makeUnjailValidatorAction } from './unjailValidator'
import { makeUploadCodeAction } from './uploadCode'
import { makeWithdrawCommissionAction } from './withdrawCommission'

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
