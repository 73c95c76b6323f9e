import { DECIMAL_ONE } from '../../cosmos/decimal'
import type { Finding } from '../../fork/Rehearsal'
import { type ChangedEntry, fieldOf, type Leaf, namedIn } from './entries'
import type { ActionEvidence, Evidence } from './Evidence'
import { arrivalsIn } from './findGains'
import { amountOf, finding, isLarge, shareOf } from './finding'
import { exchangeOf, isOurs, isOurWallet, isTrusted } from './holdings'

/** If a contract that we use leaves an allowance of up to this share of our holding, that is only a note. */
const LEFTOVER_PERCENT = 2n

/** The amount of an allowance is its only number that is not inside an expiry. */
const limitIn = (leaves: Leaf[]) =>
  (leaves.find(({ quantity, fields }) => quantity !== undefined && fields.length <= 1)?.quantity ?? 0n) /
  DECIMAL_ONE

/**
 * The entries that an action writes under a pair of addresses, as an allowance is: an owner
 * of ours and another party.
 */
export function pairings(evidence: Evidence, { entries, called }: ActionEvidence) {
  return entries.flatMap((entry) => {
    const owner =
      entry.keyAddresses.find((one) => isOurWallet(evidence, one)) ??
      entry.keyAddresses.find((one) => isOurs(evidence, one) && called.has(one))
    const party = entry.keyAddresses.find((one) => one !== owner)
    return owner && party && entry.after.length > 0 ? [{ entry, owner, party }] : []
  })
}

export const raiseOf = ({ before, after }: ChangedEntry) => limitIn(after) - limitIn(before)

/** Reports allowances and other rights over what we hold that remain after the list has run. */
export async function findLastingRights(evidence: Evidence, action: ActionEvidence): Promise<Finding[]> {
  const { probes } = evidence
  const { paid, got } = exchangeOf(evidence, action)
  const inValues = action.entries.flatMap((entry) => {
    const owner = [...entry.keyAddresses, ...(entry.isKeyed ? namedIn(entry, entry.before) : [])].find(
      (one) => isOurWallet(evidence, one) && namedIn(entry, entry.last).includes(one),
    )
    if (!owner) return []
    return arrivalsIn(entry).flatMap(({ party, leaf }) =>
      leaf && party !== owner ? [{ entry, owner, party }] : [],
    )
  })

  const found = [...pairings(evidence, action), ...inValues].map(async ({ entry, owner, party }) => {
    const { contract } = entry
    const isInKey = entry.keyAddresses.includes(party)
    const grows = !isInKey || raiseOf(entry) > 0n || entry.before.length === 0
    if (!grows || entry.last.length === 0 || party === contract) return []
    const kind = await probes.kindOf(contract)
    if (kind === 'token' && isInKey) return allowance(evidence, action, entry, owner, party)
    if (isTrusted(evidence, party) || (kind !== 'collection' && !isOurWallet(evidence, owner))) return []

    const isNamed = action.statement.addresses.includes(party)
    const partyKind = await probes.kindOf(party)
    if (partyKind === 'token' || partyKind === 'collection') return []
    if (kind === 'collection') {
      return [
        finding(action, 'nftApproval', isNamed ? 'warning' : 'danger', {
          subject: contract,
          to: party,
          party,
        }),
      ]
    }
    // A position also names another party, such as its market. It differs from a granted right in that tokens
    // move or that party is called.
    const isPosition = paid.length + got.length > 0 || action.called.has(party)
    const isExplained = isPosition ? isNamed || evidence.stored.has(party) : false
    if (isExplained || action.statement.proposed.includes(party) || action.called.has(party)) return []
    if (partyKind === 'contract' && isInKey && isNamed && evidence.stored.has(party)) return []
    const severity = isNamed || evidence.stored.has(party) || isOurs(evidence, party) ? 'warning' : 'danger'
    return [finding(action, 'powerLeft', severity, { contract, field: fieldOf(entry), party })]
  })
  return (await Promise.all(found)).flat()
}

async function allowance(
  evidence: Evidence,
  action: ActionEvidence,
  entry: ChangedEntry,
  owner: string,
  party: string,
) {
  const left = limitIn(entry.last)
  if (left <= limitIn(entry.first)) return []
  const token = { type: 'cw20' as const, denom: entry.contract }
  const held = (await evidence.probes.balance(evidence.actions.length, owner, token)) ?? left
  const reach = left < held ? left : held
  const isUsed = left < limitIn(entry.after) && evidence.actions.some(({ called }) => called.has(party))
  const isNamed = action.statement.addresses.includes(party)

  // If the spender used at least half of the allowance, the rest is the margin of an estimate
  // and not a real grant.
  const isLeftover = isUsed && left <= limitIn(entry.after) - left
  const isSlight = isLeftover && reach * 100n <= held * LEFTOVER_PERCENT
  const isGrave = !isNamed || (!isLeftover && (isLarge(reach, held) || left > held))
  const severity =
    isTrusted(evidence, party) || isSlight
      ? 'info'
      : isGrave && !isOurs(evidence, party)
        ? 'danger'
        : 'warning'
  const params = { context: left > held ? 'all' : 'left', subject: entry.contract, to: party, party }
  const figures = {
    amount: amountOf(reach, token),
    limit: amountOf(left, token),
    share: shareOf(reach, held || 1n),
  }
  return [finding(action, 'cw20Allowance', severity, params, figures)]
}
