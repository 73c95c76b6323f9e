import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { useStakingDefaults } from '../../lookups/useLocal'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const UndelegateComponent = lazy(() => import('./Component'))

const fields = { validator: wire.text(), denom: wire.text(), amount: wire.amount() }

export type UndelegateData = ChainData<typeof fields>

export const makeUndelegateAction: ActionMaker<UndelegateData> = (options) => {
  const { validator, coin } = chainExamples(options)
  return defineChainAction(options, {
    key: 'undelegate',
    Icon: emoji('⏳'),
    Component: UndelegateComponent,
    fields,
    category: 'treasury',
    module: 'staking',
    useDefaults: useStakingDefaults,
    native: ({ validator, denom, amount }) => ({
      staking: { undelegate: { validator, amount: { denom, amount } } },
    }),
    protobuf: ({ signer, validator, denom, amount }) => ({
      [TYPE]: '/cosmos.staking.v1beta1.MsgUndelegate',
      delegatorAddress: signer,
      validatorAddress: validator,
      amount: { denom, amount },
    }),
    examples: [{ validator, ...coin }],
  })
}
