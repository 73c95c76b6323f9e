import { GO_ZERO_TIME, TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { chainExamples } from '../../chainExamples'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  change: wire.oneOf('plan', 'cancel'),
  name: wire.text(),
  height: wire.amount(),
  info: wire.text(),
}

export type ChainUpgradeData = ChainData<typeof fields>

export function chainUpgradeSpec(options: SenderOptions) {
  const { signer } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'chainUpgrade',
    fields,
    protobuf: ({ signer: authority, change, name, height, info }) =>
      byField(change, {
        plan: {
          [TYPE]: '/cosmos.upgrade.v1beta1.MsgSoftwareUpgrade',
          authority,
          // The chain refuses a plan with any other time.
          plan: { name, time: GO_ZERO_TIME, height, info },
        },
        cancel: { [TYPE]: '/cosmos.upgrade.v1beta1.MsgCancelUpgrade', authority },
      }),
    examples: [{ signer, name: 'v24', height: '18500000', info: 'See the release notes.' }],
  })
}
