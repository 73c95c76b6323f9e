import type { Rpc } from '../chain/rpc/createRpc'
import { BLOCK_SECONDS, type Block, nanosToMillis } from '../cosmos/expiration'
import { type PendingProposal, queryPendingProposals } from '../daos/prePropose/approval'
import { proposalAdapterOf } from '../daos/registry'
import type { Dao, ProposalModule } from '../daos/types'
import type { Cache } from '../history/Cache'
import { inBatches } from '../history/inBatches'
import { isCutShort, type ListedProposal, listProposals, readableModules } from '../history/listProposals'
import { queryVoterStatus } from '../members/queryVoterStatus'
import { holdsRole } from '../members/roles'

/**
 * Why a proposal is in the inbox, most urgent first. A proposal is listed under the first
 * reason that applies.
 */
export type Reason = 'vote' | 'veto' | 'ending' | 'execute' | 'fresh' | 'open'

export type Inbox = {
  items: (ListedProposal & { reason: Reason })[]
  /** Submissions that wait for the account's approval. */
  approvals: PendingProposal[]
  /** The number of each module's newest proposal, by the module's address. */
  newest: Record<string, number>
  /**
   * What was not looked at: the oldest proposals or submissions, past Docket's caps, or
   * modules that it cannot read.
   */
  leftOut: ('proposals' | 'approvals' | 'modules')[]
}

type Reader = { account?: string; seen: Inbox['newest'] }

const SOON_MS = 2 * 86_400_000
const SOON_BLOCKS = SOON_MS / 1000 / BLOCK_SECONDS
const MAX_PENDING_PAGES = 20

/** What in a DAO needs an account, or anyone. */
export async function queryInbox(
  rpc: Rpc,
  dao: Dao,
  cache: Cache,
  { account, seen }: Reader,
): Promise<Inbox> {
  const [{ block, all }, approvals] = await Promise.all([
    listProposals(rpc, dao, cache),
    Promise.all(account ? readableModules(dao).map((module) => queryApprovals(rpc, module, account)) : []),
  ])

  async function reasonFor({ module, proposal }: ListedProposal): Promise<Reason | undefined> {
    const { status, veto, id } = proposal
    const isOpen = status === 'open' && module.enabled
    if (
      isOpen &&
      account &&
      (await queryVoterStatus(rpc, { ...proposal, dao, module, voter: account })).needsVote
    )
      return 'vote'
    const mayBeVetoed = veto && (status === 'veto_timelock' || (isOpen && veto.whileOpen))
    if (mayBeVetoed && account && (await holdsRole(rpc, account, veto.vetoer))) return 'veto'
    if (isOpen && endsSoon(proposal, block)) return 'ending'
    if (status === 'passed' && module.enabled) return 'execute'
    if (id > (seen[module.address] ?? Infinity)) return 'fresh'
    return isOpen ? 'open' : undefined
  }

  const reasons = await inBatches(all, reasonFor)
  const newestOf = (address: string) => all.find(({ module }) => module.address === address)?.proposal.id ?? 0
  return {
    items: all.flatMap((entry, index) => (reasons[index] ? { ...entry, reason: reasons[index] } : [])),
    approvals: approvals.flatMap(({ own }) => own),
    leftOut: [
      ...(isCutShort(all) ? (['proposals'] as const) : []),
      ...(approvals.some(({ isCut }) => isCut) ? (['approvals'] as const) : []),
      ...(dao.proposalModules.some((one) => one.enabled && !readableModules(dao).includes(one))
        ? (['modules'] as const)
        : []),
    ],
    newest: Object.fromEntries(readableModules(dao).map(({ address }) => [address, newestOf(address)])),
  }
}

function endsSoon({ expiration }: ListedProposal['proposal'], block: Block): boolean {
  if ('at_time' in expiration) return nanosToMillis(expiration.at_time) - block.time < SOON_MS
  return 'at_height' in expiration && expiration.at_height - block.height < SOON_BLOCKS
}

async function queryApprovals(rpc: Rpc, module: ProposalModule, account: string) {
  const { prePropose, approver } = await proposalAdapterOf(module).queryProposingTerms(rpc, module)
  if (!prePropose || !approver) return { own: [], isCut: false }
  const pending: PendingProposal[] = []
  let before: number | undefined
  for (let pages = 0; pages < MAX_PENDING_PAGES && (pages === 0 || before !== undefined); pages++) {
    const page = await queryPendingProposals(rpc, { prePropose, before })
    pending.push(...page.items)
    before = page.next
  }
  const isOwn = await inBatches(pending, (one) => holdsRole(rpc, account, one.approver ?? approver))
  return { own: pending.filter((_, index) => isOwn[index]), isCut: before !== undefined }
}
