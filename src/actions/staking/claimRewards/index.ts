import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const ClaimRewardsComponent = lazy(() => import('./Component'))

const fields = { validator: wire.text() }

export type ClaimRewardsData = ChainData<typeof fields>

export const makeClaimRewardsAction: ActionMaker<ClaimRewardsData> = (options) => {
  const { validator } = chainExamples(options)
  return defineChainAction(options, {
    key: 'claimRewards',
    Icon: emoji('🌾'),
    Component: ClaimRewardsComponent,
    fields,
    category: 'treasury',
    module: 'distribution',
    native: ({ validator }) => ({ distribution: { withdraw_delegator_reward: { validator } } }),
    protobuf: ({ signer, validator }) => ({
      [TYPE]: '/cosmos.distribution.v1beta1.MsgWithdrawDelegatorReward',
      delegatorAddress: signer,
      validatorAddress: validator,
    }),
    examples: [{ validator }],
  })
}
