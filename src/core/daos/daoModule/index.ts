import { toUtf8 } from '@cosmjs/encoding'
import { nullWhen } from '../../chain/errors'
import { queryContractSmart } from '../../chain/wasm'
import { supports } from '../../cosmos/contractVersion'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { type Json, type JsonObject, stringifyJson } from '../../cosmos/json'
import { withDeposit } from '../deposit'
import type { Proposal, ProposalContent } from '../proposal'
import { proposalCalls } from '../proposalCalls'
import { queryBallotPage, queryProposalPage } from '../proposalLists'
import type { Adapter, Module, ProposalAdapter } from '../types'
import { queryDelegatedPower } from './delegation'
import { type BallotResponse, type ProposalResponse, toBallot } from './responses'
import { queryExecutionRules, queryProposingTerms, queryVotingRules } from './rules'

/** What sets one of DAO DAO's proposal modules apart from the other. */
type Dialect<Own> = {
  toProposal(module: Module, response: ProposalResponse<Own>): Proposal
  proposeBody(content: ProposalContent): JsonObject
  toVote(choice: string): Json
}

/** The proposer, rules and tally that the module stores beside the content, on the generous side. */
const STORED_OVERHEAD_BYTES = 800
/** An option's index, type and two counts. "None of the above" takes about as much. */
const OPTION_OVERHEAD_BYTES = 140

/** The queries and messages of a DAO DAO proposal module, v1 or v2. */
export function daoModuleCalls<Own>({
  toProposal,
  proposeBody,
  toVote,
}: Dialect<Own>): Omit<ProposalAdapter, keyof Adapter> {
  return {
    ...proposalCalls,
    queryProposingTerms,
    queryExecutionRules,
    queryDelegatedPower,
    queryVotingRules,

    querySignal: queryProposalPage,

    async queryProposals(rpc, module, before) {
      const { items, next } = await queryProposalPage<ProposalResponse<Own>>(rpc, module, before)
      return { items: items.map((response) => toProposal(module, response)), next }
    },

    async queryProposal(rpc, module, id) {
      const query = queryContractSmart<ProposalResponse<Own>>(rpc, module.address, {
        proposal: { proposal_id: id },
      })
      const response = await nullWhen(['notFound'], query)
      return response && toProposal(module, response)
    },

    async queryBallots(rpc, module, id, after) {
      const { items, next } = await queryBallotPage<BallotResponse>(rpc, module, id, after)
      return { items: items.map(toBallot), next }
    },

    async queryBallot(rpc, module, id, voter) {
      const name = supports(module.version, 'getVoteQuery') ? 'get_vote' : 'vote'
      const query = { [name]: { proposal_id: id, voter } }
      const { vote } = await queryContractSmart<{ vote: BallotResponse | null }>(rpc, module.address, query)
      return vote && toBallot(vote)
    },

    simulationMsg: (module, dao, msgs) => ({
      sender: module.address,
      msg: executeMsg(dao.address, { execute_proposal_hook: { msgs } }),
    }),

    storedBytes(content) {
      const options = content.options ? content.options.length + 1 : 0
      const body = toUtf8(stringifyJson(proposeBody(content)))
      return body.length + STORED_OVERHEAD_BYTES + options * OPTION_OVERHEAD_BYTES
    },

    // A submission that awaits approval is no proposal yet, and an unknown contract may refuse the field.
    takesAuthorsVote: ({ version }, { approver, unknownPrePropose }) =>
      supports(version, 'authorsVote') && !approver && !unknownPrePropose,

    proposeMsgs(module, { prePropose, deposit }, content, choice) {
      const vote = choice === undefined ? {} : { vote: { vote: toVote(choice) } }
      const propose = { propose: { ...proposeBody(content), ...vote } }
      return prePropose
        ? withDeposit(prePropose, { propose: { msg: propose } }, deposit)
        : withDeposit(module.address, propose, deposit)
    },

    // An empty rationale leaves the key out, since a module from before rationales refuses it even as null.
    voteMsg: (module, id, choice, rationale) =>
      executeMsg(module.address, {
        vote: { proposal_id: id, vote: toVote(choice), rationale: rationale || undefined },
      }),
    rationaleMsg: (module, id, rationale) =>
      executeMsg(module.address, {
        update_rationale: { proposal_id: id, rationale: rationale || undefined },
      }),
    vetoMsg: (module, id) => executeMsg(module.address, { veto: { proposal_id: id } }),
  }
}
