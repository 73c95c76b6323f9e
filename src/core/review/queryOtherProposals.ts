import { queryBlockTime, queryLatestBlock } from '../chain/blocks'
import type { FetchFact } from '../chain/gaps'
import type { Rpc } from '../chain/rpc/createRpc'
import { type Block, BLOCK_SECONDS, type Expiration, nanosToMillis } from '../cosmos/expiration'
import { isUnderWay } from '../daos/proposal'
import { proposalAdapterOf } from '../daos/registry'
import { differences, type PastList, queryPastPayments } from '../history/pastPayments'
import { paymentsIn } from '../read/payments'
import { plainTree } from '../read/readTree'
import { mayStillRun, type ReviewRequest } from './Review'

const DAY_MS = 86_400_000
/**
 * Equal payments within this time count as a repeat. It is under a week, so that a weekly payroll does not.
 */
const REPEAT_MS = 6 * DAY_MS
/** Payments to one party within this time count together. */
const RECENT_MS = 30 * DAY_MS

/** Another proposal with exactly the same payments, which may still run or ran recently. */
export type DuplicateProposal = { name: string; isExecuted: boolean }

/** What another proposal pays one party of one token. One that was executed over a month ago is `old`. */
export type OtherPayment = {
  name: string
  state: 'open' | 'passed' | 'executed' | 'old'
  to: string
  denom: string
  amount: string
}

type OtherProposals = {
  twins: DuplicateProposal[]
  /** The payments to this list's payees, and all payments of passed proposals that wait to be executed. */
  otherPayments: OtherPayment[]
  /** The addresses that executed proposals paid. */
  pastPayees: string[]
}

/** What the DAO's latest proposals say about a list that may still run. */
export async function queryOtherProposals(
  fetchFact: FetchFact,
  { dao, module, msgs, sender, stage, proposalId }: ReviewRequest,
): Promise<OtherProposals | undefined> {
  if (!dao || !mayStillRun(stage) || msgs.length === 0) return undefined
  return fetchFact({ code: 'otherProposals' }, async (rpc) => {
    const [lists, block] = await Promise.all([queryPastPayments(rpc, dao), queryLatestBlock(rpc)])
    const others = lists.filter(
      (list) =>
        !(list.module.address === module?.address && list.proposal.id === proposalId) &&
        (list.proposal.status === 'executed' || (list.module.enabled && isUnderWay(list.proposal))),
    )
    const payments = paymentsIn(plainTree(msgs, sender))
    const payees = new Set(payments.map(({ to }) => to))
    const executed = others.filter(({ proposal }) => proposal.status === 'executed')
    const same = others.filter((list) => differences(list.payments, payments).length === 0)
    return {
      twins: await duplicatesAmong(rpc, same, block),
      otherPayments: others
        .flatMap((list) => totalsOf(list, sender, block))
        .filter(({ state, to }) => state === 'passed' || payees.has(to)),
      pastPayees: [...new Set(executed.flatMap((list) => list.payments.map(({ to }) => to)))],
    }
  })
}

function totalsOf({ name, proposal, payments }: PastList, sender: string, block: Block): OtherPayment[] {
  const { status, expiration } = proposal
  const isOld = millisSince(expiration, block) > RECENT_MS
  const state = status === 'executed' ? (isOld ? 'old' : status) : status === 'open' ? status : 'passed'
  const own = payments.filter(({ kind, payer = sender }) => kind === 'transfer' && payer === sender)
  return differences([], own).map(({ to, token, now = '0' }) => ({
    name,
    state,
    to,
    denom: token.denom,
    amount: now,
  }))
}

/**
 * How long ago a vote ended. That stands in for the time of execution, which would take a
 * search for each proposal.
 */
function millisSince(expiration: Expiration, { height, time }: Block): number {
  if ('at_time' in expiration) return time - nanosToMillis(expiration.at_time)
  return 'at_height' in expiration ? (height - expiration.at_height) * BLOCK_SECONDS * 1000 : 0
}

async function duplicatesAmong(rpc: Rpc, same: PastList[], block: Block): Promise<DuplicateProposal[]> {
  const pending = new Set(same.filter(({ proposal }) => isUnderWay(proposal)).map(({ name }) => name))
  const twins = [...pending].map((name) => ({ name, isExecuted: false }))
  const executed = same.find(({ proposal }) => proposal.status === 'executed')
  return executed && (await ranLately(rpc, executed, block))
    ? [{ name: executed.name, isExecuted: true }, ...twins]
    : twins
}

async function ranLately(rpc: Rpc, { module, proposal }: PastList, now: Block): Promise<boolean> {
  const execution = await proposalAdapterOf(module).queryExecution(rpc, module, proposal.id)
  const time = await queryBlockTime(rpc, execution?.tx.height ?? proposal.startHeight)
  // A pruned node has no time for that block, so assume that it is recent. The warning names
  // the proposal to check.
  return time === null || now.time - time < REPEAT_MS
}
