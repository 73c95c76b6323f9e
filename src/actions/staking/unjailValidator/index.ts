import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { ownValidator } from '../../../core/read/protobufShapes'
import type { ActionMaker } from '../../types'

const UnjailValidatorComponent = lazy(() => import('./Component'))

const fields = {}

export type UnjailValidatorData = ChainData<typeof fields>

export const makeUnjailValidatorAction: ActionMaker<UnjailValidatorData> = (options) => {
  const { signer } = chainExamples(options)
  return defineChainAction(options, {
    key: 'unjailValidator',
    Icon: emoji('🔓'),
    Component: UnjailValidatorComponent,
    fields,
    module: 'slashing',
    protobuf: ({ signer }) => ({
      [TYPE]: '/cosmos.slashing.v1beta1.MsgUnjail',
      validatorAddr: ownValidator(signer),
    }),
    examples: [{ signer }],
  })
}
