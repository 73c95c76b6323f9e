import { supports } from '../../cosmos/contractVersion'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { daoModuleCalls } from '../daoModule'
import { toCommonFields } from '../daoModule/responses'
import type { Threshold } from '../proposal'
import type { ProposalAdapter } from '../types'
import { ofKind } from '../contractKinds'

type Votes = { yes: string; no: string; abstain: string }
type Fields = { msgs: CosmosMsg[]; threshold: Threshold; votes: Votes; individual_votes?: Votes }

const inOrder = ({ yes, no, abstain }: Votes) => ({ yes, no, abstain })

/** DAO DAO's yes, no or abstain proposals, v1 and v2. */
export const singleChoiceAdapter: ProposalAdapter = {
  name: 'single choice',
  handles: ofKind('singleChoice'),
  examples: [
    { contract: 'dao-proposal-single', version: '2.6.0' },
    { contract: 'dao-proposal-single', version: '2.1.0' },
    { contract: 'cw-govmod-single', version: '0.1.0' },
  ],

  ...daoModuleCalls<Fields>({
    toProposal(module, response) {
      const { msgs, threshold, votes, individual_votes: individual } = response.proposal
      return {
        ...toCommonFields(module, response),
        msgs,
        threshold,
        votes: inOrder(votes),
        individualVotes: individual && inOrder(individual),
        takesRationale: supports(module.version, 'rationale'),
        raw: response,
      }
    },
    proposeBody: ({ title, description, msgs }) => ({ title, description, msgs }),
    toVote: (choice) => choice,
  }),
}
