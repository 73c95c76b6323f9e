import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { ownValidator } from '../../../core/read/protobufShapes'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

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

export function editValidatorSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'editValidator',
    fields,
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
