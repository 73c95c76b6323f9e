import { addressPrefix, isAddress } from '../../cosmos/address'
import { textAt } from '../../cosmos/readJson'
import { statedTransfers } from '../../read/transfers'
import type { Sources } from '../queryTokens'
import type { Facts } from '../Review'
import { type OurContract, ourContracts } from './OursInReview'
import { queryDealtWith } from './queryDealtWith'

/**
 * Which of the contracts that a list pays, or makes an admin, are ours. It is for a list that
 * is not rehearsed.
 */
export async function queryOursNamed(
  { fetchFact, before = fetchFact }: Sources,
  facts: Facts,
): Promise<OurContract[] | undefined> {
  const { steps, sender, dao, block } = facts
  const prefix = addressPrefix(sender)
  const parties = [
    ...statedTransfers(steps).flatMap(({ to }) => to ?? []),
    ...steps.flatMap(({ msg }) =>
      ['admin', 'contract_addr'].flatMap((field) => textAt(msg, 'wasm', 'update_admin', field) ?? []),
    ),
  ]
  // On some chains a contract's address is no longer than an account's.
  const mayBeContract = (address: string) =>
    address.length - prefix.length > 50 || address.length === dao?.address.length
  const named = [...new Set(parties)].filter(
    (one) => one !== sender && mayBeContract(one) && isAddress(one, prefix),
  )
  if (named.length === 0) return []

  const [{ findOurs }, past] = await Promise.all([
    import('../../ours/findOurs'),
    queryDealtWith(fetchFact, facts),
  ])
  const dealtWith = past.filter((one) => named.includes(one))
  return before({ code: 'ours' }, async (rpc) => {
    const ours = await findOurs(
      rpc,
      dao ?? { address: sender },
      block,
      { named, dealtWith },
      { follow: false, balances: false },
    )
    const failure = ours.missed.find(({ code }) => code === 'unanswered')
    if (failure) throw new Error(failure.reason)
    return ourContracts(ours)
  })
}
