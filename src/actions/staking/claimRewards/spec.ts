import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { validator: wire.text() }

export type ClaimRewardsData = ChainData<typeof fields>

export function claimRewardsSpec(options: SenderOptions) {
  const { validator } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'claimRewards',
    fields,
    native: ({ validator }) => ({ distribution: { withdraw_delegator_reward: { validator } } }),
    protobuf: ({ signer, validator }) => ({
      [TYPE]: '/cosmos.distribution.v1beta1.MsgWithdrawDelegatorReward',
      delegatorAddress: signer,
      validatorAddress: validator,
    }),
    examples: [{ validator }],
  })
}
