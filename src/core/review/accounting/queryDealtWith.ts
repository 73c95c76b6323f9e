import type { FetchFact } from '../../chain/gaps'
import { addressPrefix } from '../../cosmos/address'
import { queryRecentProposals } from '../../history/pastPayments'
import { leadsOf } from '../../ours/leads'
import type { ReviewRequest } from '../Review'

/**
 * The addresses that the DAO's latest executed proposals called or paid. The reviewed proposal cannot vouch
 * for itself, and once it is executed, later proposals are left out too.
 */
export async function queryDealtWith(
  fetchFact: FetchFact,
  { dao, module, proposalId, stage }: ReviewRequest,
): Promise<string[]> {
  // Read one page only, since a second would delay the rehearsal by a round trip.
  const lists = dao && (await fetchFact({ code: 'ours' }, (rpc) => queryRecentProposals(rpc, dao, 1)))
  if (!dao || !lists) return []
  const height = stage.name === 'executed' ? (stage.execution?.height ?? 0) : Infinity
  const earlier = lists.filter(
    (list) =>
      list.proposal.status === 'executed' &&
      (list.proposal.startHeight ?? 0) < height &&
      !(list.module.address === module?.address && list.proposal.id === proposalId),
  )
  const { called = [], dealtWith = [] } = leadsOf(
    earlier.map(({ name, proposal }) => ({ name, msgs: proposal.msgs })),
    addressPrefix(dao.address),
  )
  return [...called, ...dealtWith]
}
