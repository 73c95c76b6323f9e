import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { govAccount } from '../../../core/gov/ChainProposal'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { chainExamples } from '../../chainExamples'
import { nestedMessages } from '../../../core/read/protobufShapes'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  title: wire.text(),
  summary: wire.text(),
  metadata: wire.text(),
  expedited: wire.flag(),
  deposit: wire.coins(),
  authority: wire.text(),
  messages: wire.messages(),
}

export type GovProposalData = ChainData<typeof fields>

export function govProposalSpec(options: SenderOptions) {
  const { signer, coin, spend } = chainExamples(options)
  const authority = govAccount(options.bech32Prefix)
  return defineChainSpec(options, {
    key: 'govProposal',
    fields,
    protobuf: ({ signer, deposit, authority, messages, ...slots }) => ({
      [TYPE]: '/cosmos.gov.v1.MsgSubmitProposal',
      messages: nestedMessages(messages, authority),
      initialDeposit: deposit,
      proposer: signer,
      metadata: slots.metadata,
      title: slots.title,
      summary: slots.summary,
      expedited: slots.expedited,
    }),
    examples: [
      {
        signer,
        title: 'Pay for an audit',
        summary: 'As agreed.',
        deposit: [coin],
        authority,
        messages: { msgs: [spend] },
      },
    ],
  })
}
