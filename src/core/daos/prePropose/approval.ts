import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import { type CosmosMsg, executeMsg } from '../../cosmos/cosmosMsg'
import type { ProposalContent, ProposalOption } from '../proposal'
import { queryList } from '../queryList'
import type { Page } from '../types'

const PENDING_A_PAGE = 10

/** A submission that is not yet a proposal. Its `id` has a counter of its own. */
export type PendingProposal = ProposalContent & {
  id: number
  proposer: string
  /** From 2.6 a submission keeps the approver that it was made to, even when the role moves on. */
  approver?: string
}

type Entry = {
  approval_id: number
  proposer: string
  approver?: string
  msg: { title: string; description: string; msgs?: CosmosMsg[]; choices?: { options: ProposalOption[] } }
}

export type PendingQuery = { prePropose: string; before?: number }

/** Newest first. */
export function queryPendingProposals(
  rpc: Rpc,
  { prePropose, before }: PendingQuery,
): Promise<Page<PendingProposal, number>> {
  return queryList(
    PENDING_A_PAGE,
    async (limit) => {
      const msg = { reverse_pending_proposals: { start_before: before, limit } }
      const entries = await queryContractSmart<Entry[]>(rpc, prePropose, { query_extension: { msg } })
      return entries.map(toPendingProposal)
    },
    ({ id }) => (id > 1 ? id : undefined),
  )
}

export function verdictMsg(prePropose: string, id: number, verdict: 'approve' | 'reject'): CosmosMsg {
  return executeMsg(prePropose, { extension: { msg: { [verdict]: { id } } } })
}

function toPendingProposal({ approval_id: id, proposer, approver, msg }: Entry): PendingProposal {
  const { title, description, msgs = [], choices } = msg
  return { id, proposer, approver, title, description, msgs, options: choices?.options }
}
