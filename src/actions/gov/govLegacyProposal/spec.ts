import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  content: proto.any({ [TYPE]: '/cosmos.gov.v1beta1.TextProposal', title: '', description: '' }),
  deposit: wire.coins(),
}

export type GovLegacyProposalData = ChainData<typeof fields>

export function govLegacyProposalSpec(options: SenderOptions) {
  const { signer, coin } = chainExamples(options)
  return defineChainSpec(options, {
    key: 'govLegacyProposal',
    fields,
    protobuf: ({ signer, content, deposit }) => ({
      [TYPE]: '/cosmos.gov.v1beta1.MsgSubmitProposal',
      content,
      initialDeposit: deposit,
      proposer: signer,
    }),
    examples: [
      {
        signer,
        content: { ...fields.content.initial, title: 'Signal', description: 'Shall we?' },
        deposit: [coin],
      },
    ],
  })
}
