import { isAddress } from '../cosmos/address'
import type { Facts } from './Review'
import type { PartyRelation, Warning } from './warnings/WarningCheck'

/**
 * Who the party of a warning is to the DAO. Undefined where it has none, or the facts to tell are missing.
 */
export function relationOf(facts: Facts, { params, severity }: Warning): PartyRelation | undefined {
  const { dao, ours, ownContracts, governance, pastPayees, knowsSomeVoters } = facts
  const party = params.party ?? params.to
  if (!dao || severity === 'info' || typeof party !== 'string' || !isAddress(party)) return undefined
  if (party === dao.address || ownContracts.includes(party) || ours?.addresses.includes(party)) return 'ours'
  const power = (governance?.group?.weights ?? governance?.voters)?.[party]
  if (power !== undefined && String(power) !== '0') return 'member'
  if (!governance) return undefined
  if (!pastPayees) return knowsSomeVoters ? undefined : 'outsider'
  if (pastPayees.includes(party)) return 'paid'
  return knowsSomeVoters ? 'unseen' : 'unknown'
}
