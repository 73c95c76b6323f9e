import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { useStakingDefaults } from '../../lookups/useLocal'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const RedelegateComponent = lazy(() => import('./Component'))

const fields = { from: wire.text(), to: wire.text(), denom: wire.text(), amount: wire.amount() }

export type RedelegateData = ChainData<typeof fields>

export const makeRedelegateAction: ActionMaker<RedelegateData> = (options) => {
  const { validator, otherValidator, coin } = chainExamples(options)
  return defineChainAction(options, {
    key: 'redelegate',
    Icon: emoji('🔀'),
    Component: RedelegateComponent,
    fields,
    category: 'treasury',
    module: 'staking',
    useDefaults: useStakingDefaults,
    native: ({ from, to, denom, amount }) => ({
      staking: { redelegate: { src_validator: from, dst_validator: to, amount: { denom, amount } } },
    }),
    protobuf: ({ signer, from, to, denom, amount }) => ({
      [TYPE]: '/cosmos.staking.v1beta1.MsgBeginRedelegate',
      delegatorAddress: signer,
      validatorSrcAddress: from,
      validatorDstAddress: to,
      amount: { denom, amount },
    }),
    examples: [{ from: validator, to: otherValidator, ...coin }],
  })
}
