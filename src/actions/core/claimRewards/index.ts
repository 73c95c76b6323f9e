import { lazy } from 'react'
import { TYPE } from '../../../cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../modules/defineChainAction'
import { chainExamples } from '../../modules/examples'
import { wire } from '../../shape/wire'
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
