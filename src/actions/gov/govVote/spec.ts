import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'
import { type ChainData, defineChainSpec } from '../../defineChainSpec'
import { asDigits } from '../../../core/read/protobufShapes'
import { byField } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  proposalId: wire.integer(),
  option: wire.oneOf('yes', 'no', 'no_with_veto', 'abstain'),
  /** CosmWasm 2 renamed `vote` to `option`. */
  nativeKey: wire.oneOf('vote', 'option'),
  version: wire.oneOf('v1beta1', 'v1'),
  metadata: wire.text(),
}

export type GovVoteData = ChainData<typeof fields>

const OPTION_NAMES = {
  yes: 'VOTE_OPTION_YES',
  no: 'VOTE_OPTION_NO',
  no_with_veto: 'VOTE_OPTION_NO_WITH_VETO',
  abstain: 'VOTE_OPTION_ABSTAIN',
}

export function govVoteSpec(options: SenderOptions) {
  return defineChainSpec(options, {
    key: 'govVote',
    fields,
    native: ({ proposalId, option, nativeKey }) => ({
      gov: {
        vote: byField(nativeKey, {
          vote: { proposal_id: proposalId, vote: option },
          option: { proposal_id: proposalId, option },
        }),
      },
    }),
    protobuf({ signer, proposalId, option, version, metadata }) {
      const vote = { proposalId: asDigits(proposalId), voter: signer, option: byField(option, OPTION_NAMES) }
      return byField(version, {
        v1beta1: { [TYPE]: '/cosmos.gov.v1beta1.MsgVote', ...vote },
        v1: { [TYPE]: '/cosmos.gov.v1.MsgVote', ...vote, metadata },
      })
    },
    examples: [
      { proposalId: '42', option: 'no_with_veto' },
      { proposalId: '7', nativeKey: 'option' },
    ],
  })
}
