import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { proto } from '../../../core/read/protoFields'
import { chainExamples } from '../../chainExamples'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  content: proto.any({ [TYPE]: '/cosmos.gov.v1beta1.TextProposal', title: '', description: '' }),
}

export type LegacyContentData = ChainData<typeof fields>

export function legacyContentSpec(options: SenderOptions) {
  const { signer, otherAccount: recipient, coin } = chainExamples(options)
  const type = '/cosmos.distribution.v1beta1.CommunityPoolSpendProposal'
  return defineChainSpec(options, {
    key: 'legacyContent',
    fields,
    protobuf: ({ signer, content }) => ({
      [TYPE]: '/cosmos.gov.v1.MsgExecLegacyContent',
      content,
      authority: signer,
    }),
    examples: [
      {
        signer,
        content: { [TYPE]: type, title: 'Audit', description: 'As agreed.', recipient, amount: [coin] },
      },
    ],
  })
}
