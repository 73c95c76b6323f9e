import { supports } from '../../cosmos/contractVersion'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { daoModuleCalls } from '../daoModule'
import { toCommonFields } from '../daoModule/responses'
import type { Threshold } from '../proposal'
import type { ProposalAdapter } from '../types'
import { ofKind } from '../contractKinds'

type Fields = { msgs: CosmosMsg[]; threshold: Threshold; votes: { yes: string; no: string; abstain: string } }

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
      const { msgs, threshold, votes } = response.proposal
      return {
        ...toCommonFields(module, response),
        msgs,
        threshold,
        votes: { yes: votes.yes, no: votes.no, abstain: votes.abstain },
        takesRationale: supports(module.version, 'rationale'),
        raw: response,
      }
    },
    proposeBody: ({ title, description, msgs }) => ({ title, description, msgs }),
    toVote: (choice) => choice,
  }),
}
