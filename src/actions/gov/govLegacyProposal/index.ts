import { lazy } from 'react'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { emoji } from '../../../ui/icons'
import { type ChainData, defineChainAction } from '../../defineChainAction'
import { chainExamples } from '../../chainExamples'
import { proto } from '../../../core/read/protoFields'
import { wire } from '../../../core/read/wire'
import type { ActionMaker } from '../../types'

const GovLegacyProposalComponent = lazy(() => import('./Component'))

const fields = {
  content: proto.any({ [TYPE]: '/cosmos.gov.v1beta1.TextProposal', title: '', description: '' }),
  deposit: wire.coins(),
}

export type GovLegacyProposalData = ChainData<typeof fields>

export const makeGovLegacyProposalAction: ActionMaker<GovLegacyProposalData> = (options) => {
  const { signer, coin } = chainExamples(options)
  return defineChainAction(options, {
    key: 'govLegacyProposal',
    Icon: emoji('📃'),
    Component: GovLegacyProposalComponent,
    fields,
    module: 'legacyGov',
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
