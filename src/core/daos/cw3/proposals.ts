import { toUtf8 } from '@cosmjs/encoding'
import { nullWhen } from '../../chain/errors'
import { queryContractSmart } from '../../chain/wasm'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { stringifyJson } from '../../cosmos/json'
import { toTokenRef, withDeposit } from '../deposit'
import { MEMBERS } from '../policy'
import type { Ballot } from '../proposal'
import { proposalCalls } from '../proposalCalls'
import { queryBallotPage, queryProposalPage } from '../proposalLists'
import type { ProposalAdapter } from '../types'
import { FLEX, isCw3, queryConfig, toPower } from './contracts'
import { completeProposal, type ProposalResponse, toThreshold } from './toProposal'

type BallotResponse = { voter: string; vote: string; weight: unknown }

/** The proposals of a fixed or flex multisig. */
export const cw3ProposalsAdapter: ProposalAdapter = {
  name: 'cw3 proposals',
  handles: isCw3,
  examples: [FLEX],
  ...proposalCalls,

  querySignal: queryProposalPage,

  async queryProposals(rpc, module, before) {
    const { items, next } = await queryProposalPage<ProposalResponse>(rpc, module, before)
    return {
      items: await Promise.all(items.map((response) => completeProposal(rpc, module, response))),
      next,
    }
  },

  async queryProposal(rpc, module, id) {
    const query = queryContractSmart<ProposalResponse>(rpc, module.address, { proposal: { proposal_id: id } })
    const response = await nullWhen(['notFound'], query)
    return response && completeProposal(rpc, module, response)
  },

  async queryBallots(rpc, module, id, after) {
    const { items, next } = await queryBallotPage<BallotResponse>(rpc, module, id, after)
    return { items: items.map(toBallot), next }
  },

  async queryBallot(rpc, module, id, voter) {
    const query = { vote: { proposal_id: id, voter } }
    const { vote } = await queryContractSmart<{ vote: BallotResponse | null }>(rpc, module.address, query)
    return vote && toBallot(vote)
  },

  async queryProposingTerms(rpc, module) {
    const { proposal_deposit: info } = await queryConfig(rpc, module)
    if (!info) return { policy: MEMBERS, castsYes: true }
    const refund = info.refund_failed_proposals ? 'unless_voted_down' : 'only_passed'
    return {
      policy: MEMBERS,
      castsYes: true,
      deposit: { token: toTokenRef(info.denom), amount: info.amount, refund },
    }
  },

  async queryVotingRules(rpc, module) {
    const [config, rule] = await Promise.all([
      queryConfig(rpc, module),
      queryContractSmart<ProposalResponse['threshold']>(rpc, module.address, { threshold: {} }),
    ])
    return { threshold: toThreshold(rule), period: config.max_voting_period, allowRevoting: false }
  },

  async queryExecutionRules(rpc, module) {
    const { executor } = await queryConfig(rpc, module)
    return {
      closesOnFailure: false,
      onlyMembersExecute: executor === 'member',
      executor: executor === 'member' ? undefined : executor?.only,
    }
  },

  storedBytes: (content) => toUtf8(stringifyJson(content)).length,
  proposeMsgs: (module, { deposit }, { title, description, msgs }) =>
    withDeposit(module.address, { propose: { title, description, msgs } }, deposit),
  voteMsg: (module, id, vote) => executeMsg(module.address, { vote: { proposal_id: id, vote } }),
}

function toBallot({ voter, vote, weight }: BallotResponse): Ballot {
  return { voter, choice: vote, power: toPower(weight) }
}
