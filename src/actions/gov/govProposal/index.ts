import { fromHex, toBech32 } from '@cosmjs/encoding'
import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { nestedMessages } from '../../../core/read/protobufShapes'
import { useIsRemote } from '../../lookups/useLocal'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const GovProposalComponent = lazy(() => import('./Component'))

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

/** The first 20 bytes of the SHA-256 of `gov`, on every chain. */
const GOV_ACCOUNT = '7b5fe22b5446f7c62ea27b8bd71cef94e03f3df2'

export const makeGovProposalAction: ActionMaker<GovProposalData> = (options) => {
  const { signer, coin, spend } = chainExamples(options)
  const authority = toBech32(options.bech32Prefix, fromHex(GOV_ACCOUNT))
  return defineChainAction(options, {
    key: 'govProposal',
    Icon: emoji('📜'),
    Component: GovProposalComponent,
    fields,
    module: 'gov',
    useDefaults: () => ({ authority: useIsRemote() ? '' : authority }),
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
