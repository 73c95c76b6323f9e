import type { Dao } from '../../daos/types'
import type { Ours } from '../../ours/Ours'
import { hasUnanswered } from '../../ours/queryOurs'
import { ourContracts } from '../accounting/OursInReview'
import type { Viewpoint } from './Viewpoint'

/** `ours` must have been found with its positions. The result stays the same while only amounts change. */
export function viewpointOf(dao: Dao, ours: Ours): Viewpoint {
  const contracts = ourContracts(ours)
  const held = ours.positions.filter(
    ({ entries, isComplete, putIn = [] }) => entries.length > 0 || putIn.length > 0 || !isComplete,
  )
  const tokens = ours.contracts
    .flatMap(({ balances }) => balances)
    .flatMap(({ token, amount }) => (token.type === 'cw20' && amount !== '0' ? token.denom : []))
  // Include contracts that hold a power over us, since whoever takes such a contract takes the power too.
  const holders = ours.powers
    .flatMap(({ kind, holder, through }) => (kind === 'governance' ? [] : [holder, ...through]))
    .filter((address) => address.length === dao.address.length)
  const positions = [...new Set([...held.map(({ contract }) => contract), ...tokens, ...holders])]
    .filter((one) => !contracts.some(({ address }) => address === one))
    .sort()
  return { dao, contracts, positions, isPartial: hasUnanswered(ours) }
}
