import { toUtf8 } from '@cosmjs/encoding'
import { nullWhen } from '../../chain/errors'
import { queryContractSmart } from '../../chain/wasm'
import { supports } from '../../cosmos/contractVersion'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { stringifyJson } from '../../cosmos/json'
import { queryList } from '../queryList'
import type { ProposalAdapter } from '../types'
import { createdProposalId, queryExecution } from './execution'
import { type BallotResponse, type ProposalResponse, toBallot, toProposal } from './toProposal'

const CONTRACTS = [
  'cw-govmod-single',
  'cw-proposal-single',
  'cwd-proposal-single',
  'dao-proposal-single',
  'cwd-subdao-proposal-single',
]
const PROPOSALS_A_PAGE = 15
const BALLOTS_A_PAGE = 30
const MAX_STORED_BYTES = 30_000
/** The proposer, rules and tally that the module stores beside the content, on the generous side. */
const STORED_OVERHEAD_BYTES = 600

/** DAO DAO's yes, no or abstain proposals, v1 and v2. */
export const singleChoiceAdapter: ProposalAdapter = {
  name: 'single choice',
  handles: ({ contract }) => CONTRACTS.includes(contract),
  examples: [{ contract: 'dao-proposal-single', version: '2.6.0' }],

  queryProposals: (rpc, module, before) =>
    queryList(
      PROPOSALS_A_PAGE,
      async (limit) => {
        const query = { reverse_proposals: { start_before: before, limit } }
        const page = await queryContractSmart<{ proposals: ProposalResponse[] }>(rpc, module.address, query)
        return page.proposals.map((response) => toProposal(module, response))
      },
      ({ id }) => (id > 1 ? id : undefined),
    ),

  async queryProposal(rpc, module, id) {
    const query = queryContractSmart<ProposalResponse>(rpc, module.address, { proposal: { proposal_id: id } })
    const response = await nullWhen(['notFound'], query)
    return response && toProposal(module, response)
  },

  queryBallots: (rpc, module, id, after) =>
    queryList(
      BALLOTS_A_PAGE,
      async (limit) => {
        const query = { list_votes: { proposal_id: id, start_after: after, limit } }
        return (await queryContractSmart<{ votes: BallotResponse[] }>(rpc, module.address, query)).votes.map(
          toBallot,
        )
      },
      ({ voter }) => voter,
    ),

  async queryBallot(rpc, module, id, voter) {
    const query = {
      [supports(module.version, 'getVoteQuery') ? 'get_vote' : 'vote']: { proposal_id: id, voter },
    }
    const { vote } = await queryContractSmart<{ vote: BallotResponse | null }>(rpc, module.address, query)
    return vote && toBallot(vote)
  },

  queryExecution,

  async queryProposingTerms(rpc, module) {
    if (!supports(module.version, 'prePropose')) return { maxBytes: MAX_STORED_BYTES }
    const query = { proposal_creation_policy: {} }
    const policy = await queryContractSmart<{ module?: { addr: string } }>(rpc, module.address, query)
    return { prePropose: policy.module?.addr, maxBytes: MAX_STORED_BYTES }
  },

  storedBytes: (content) => toUtf8(stringifyJson(content)).length + STORED_OVERHEAD_BYTES,

  proposeMsgs(module, { prePropose }, { title, description, msgs }) {
    const propose = { propose: { title, description, msgs } }
    return [
      prePropose
        ? executeMsg(prePropose, { propose: { msg: propose } })
        : executeMsg(module.address, propose),
    ]
  },

  createdProposalId,
  voteMsg: (module, id, vote) => executeMsg(module.address, { vote: { proposal_id: id, vote } }),
  executeMsg: (module, id) => executeMsg(module.address, { execute: { proposal_id: id } }),
  closeMsg: (module, id) => executeMsg(module.address, { close: { proposal_id: id } }),
}
