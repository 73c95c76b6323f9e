import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { ownValidator } from '../../../core/read/protobufShapes'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const EditValidatorComponent = lazy(() => import('./Component'))

const unchanged = proto.unsetAs('[do-not-modify]', wire.text())

const fields = {
  moniker: unchanged,
  identity: unchanged,
  website: unchanged,
  securityContact: unchanged,
  details: unchanged,
  rate: proto.unsetAs('', proto.rate()),
  minSelfDelegation: proto.unsetAs('', wire.amount()),
}

export type EditValidatorData = ChainData<typeof fields>

export const makeEditValidatorAction: ActionMaker<EditValidatorData> = (options) => {
  const { signer } = chainExamples(options)
  return defineChainAction(options, {
    key: 'editValidator',
    Icon: emoji('🛠️'),
    Component: EditValidatorComponent,
    fields,
    module: 'staking',
    protobuf: ({
      signer,
      moniker,
      identity,
      website,
      securityContact,
      details,
      rate,
      minSelfDelegation,
    }) => ({
      [TYPE]: '/cosmos.staking.v1beta1.MsgEditValidator',
      description: { moniker, identity, website, securityContact, details },
      validatorAddress: ownValidator(signer),
      commissionRate: rate,
      minSelfDelegation,
    }),
    examples: [{ signer, moniker: 'Treasury node', rate: '0.06', minSelfDelegation: '1000' }],
  })
}
