import { supports } from '../../cosmos/contractVersion'
import { daoModuleCalls } from '../daoModule'
import { toCommonFields } from '../daoModule/responses'
import type { Percentage, ProposalOption } from '../proposal'
import { leadingChoice } from '../requirements'
import type { ProposalAdapter } from '../types'
import { ofKind } from '../contractKinds'

/** The statuses of a proposal in which an option won. */
const WON = ['passed', 'veto_timelock', 'executed', 'execution_failed']

type Fields = {
  /** The contract appends "None of the above". The alpha has no titles, and its `msgs` may be null. */
  choices: { option_type: string; title?: string; description: string; msgs: ProposalOption['msgs'] | null }[]
  voting_strategy: { single_choice: { quorum: Percentage } }
  /** The tally. Each choice also has a `vote_count`, which the contract never updates. */
  votes: { vote_weights: string[] }
  individual_votes?: { vote_weights: string[] }
}

/** DAO DAO's proposals with several options, of which only the winner's messages run. */
export const multipleChoiceAdapter: ProposalAdapter = {
  name: 'multiple choice',
  handles: ofKind('multipleChoice'),
  examples: [{ contract: 'dao-proposal-multiple', version: '2.6.0' }],
  hasOptions: true,

  ...daoModuleCalls<Fields>({
    toProposal(module, response) {
      const { choices, voting_strategy: strategy, votes: tally, individual_votes: own } = response.proposal
      const common = toCommonFields(module, response)
      const options = choices
        .filter((choice) => choice.option_type.toLowerCase() !== 'none')
        .map(({ title, description, msgs }) => ({
          title: title ?? description,
          description,
          msgs: msgs ?? [],
        }))
      const votes = Object.fromEntries(tally.vote_weights.entries())
      const leader = WON.includes(common.status) ? leadingChoice(votes) : undefined
      const winner = leader === undefined ? undefined : Number(leader)
      return {
        ...common,
        options,
        votes,
        individualVotes: own && Object.fromEntries(own.vote_weights.entries()),
        winner,
        msgs: winner === undefined ? [] : (options[winner]?.msgs ?? []),
        threshold: { plurality: strategy.single_choice },
        takesRationale: supports(module.version, 'multipleChoiceRationale'),
        raw: response,
      }
    },
    proposeBody: ({ title, description, options = [] }) => ({
      title,
      description,
      choices: { options: options.map(({ title, description, msgs }) => ({ title, description, msgs })) },
    }),
    toVote: (choice) => ({ option_id: Number(choice) }),
  }),
}
