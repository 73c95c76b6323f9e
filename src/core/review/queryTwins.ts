import { queryBlockTime, queryLatestBlock } from '../chain/blocks'
import type { Need } from '../chain/gaps'
import type { Rpc } from '../chain/rpc/createRpc'
import { isUnderWay } from '../daos/proposal'
import { proposalAdapterOf } from '../daos/registry'
import { differences, type PastList, queryPastPayments } from '../history/pastPayments'
import { paymentsIn } from '../read/payments'
import { plainTree } from '../read/readTree'
import { mayStillRun, type ReviewRequest } from './Review'

/** Under a week, so that a weekly payroll is routine. */
const LATELY_MS = 6 * 86_400_000

/** Another proposal with just the same payments, which may still run or has lately. */
export type Twin = { name: string; isExecuted: boolean }

export async function queryTwins(
  need: Need,
  { dao, module, msgs, sender, stage, proposalId }: ReviewRequest,
): Promise<Twin[] | undefined> {
  const payments = paymentsIn(plainTree(msgs, sender))
  if (!dao || !mayStillRun(stage) || payments.length === 0) return undefined
  return need({ code: 'otherProposals' }, async (rpc) => {
    const same = (await queryPastPayments(rpc, dao)).filter(
      (list) =>
        !(list.module.address === module?.address && list.proposal.id === proposalId) &&
        differences(list.payments, payments).length === 0,
    )
    const pending = same.filter((list) => list.module.enabled && isUnderWay(list.proposal))
    const executed = same.find(({ proposal }) => proposal.status === 'executed')
    const twins = [...new Set(pending.map(({ name }) => name))].map((name) => ({ name, isExecuted: false }))
    return executed && (await ranLately(rpc, executed))
      ? [{ name: executed.name, isExecuted: true }, ...twins]
      : twins
  })
}

async function ranLately(rpc: Rpc, { module, proposal }: PastList): Promise<boolean> {
  const execution = await proposalAdapterOf(module).queryExecution(rpc, module, proposal.id)
  const [time, now] = await Promise.all([
    queryBlockTime(rpc, execution?.tx.height ?? proposal.startHeight),
    queryLatestBlock(rpc),
  ])
  // Where the node cannot date it, the reader can.
  return time === null || now.time - time < LATELY_MS
}
