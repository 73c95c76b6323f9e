import { DECIMAL_ONE, decimalAtomics } from '../cosmos/decimal'
import type { Percentage, Proposal } from './proposal'

/** One condition of passing: `power` out of `base` must meet `rule`. */
export type Requirement = {
  kind: 'threshold' | 'quorum'
  rule: Percentage | { count: string }
  power: bigint
  base: bigint
  met: boolean
}

/** The contract keeps nine more digits than the votes have, and rounds the required power down. */
const PRECISION = 10n ** 9n

/**
 * A proposal's votes against its rules, as the contract counts them. The status itself comes from the chain.
 */
export function requirements(
  proposal: Pick<Proposal, 'threshold' | 'votes' | 'individualVotes' | 'totalPower'>,
  expired: boolean,
): Requirement[] {
  const { threshold, totalPower } = proposal
  const votes = decidingVotes(proposal, expired)
  const [yes, abstain, total] = [BigInt(votes.yes ?? 0), BigInt(votes.abstain ?? 0), BigInt(totalPower)]
  const cast = Object.values(votes).reduce((sum, power) => sum + BigInt(power), 0n)
  if ('plurality' in threshold) return [share('quorum', threshold.plurality.quorum, cast, total)]
  if ('absolute_count' in threshold) {
    const count = threshold.absolute_count.threshold
    return [{ kind: 'threshold', rule: { count }, power: yes, base: total, met: yes >= BigInt(count) }]
  }
  if ('absolute_percentage' in threshold) {
    return [share('threshold', threshold.absolute_percentage.percentage, yes, total - abstain)]
  }
  // Until the vote ends, those who have not voted may still say no.
  const counted = (expired ? cast : total) - abstain
  const rules = threshold.threshold_quorum
  return [share('threshold', rules.threshold, yes, counted), share('quorum', rules.quorum, cast, total)]
}

/** A delegator may overrule their delegate until the vote ends, so delegated power counts only then. */
export function decidingVotes(
  { votes, individualVotes }: Pick<Proposal, 'votes' | 'individualVotes'>,
  expired: boolean,
) {
  return expired ? votes : (individualVotes ?? votes)
}

/** The one choice with the most power. Undefined on a tie. */
export function leadingChoice(votes: Proposal['votes']): string | undefined {
  const entries = Object.entries(votes)
  return entries.find(([choice, power]) =>
    entries.every(([other, theirs]) => other === choice || BigInt(theirs) < BigInt(power)),
  )?.[0]
}

function share(kind: Requirement['kind'], rule: Percentage, power: bigint, base: bigint): Requirement {
  const enough =
    'percent' in rule
      ? power * PRECISION >= (base * PRECISION * atomicsOf(rule.percent)) / DECIMAL_ONE
      : power * 2n > base
  return { kind, rule, power, base, met: base > 0n && enough }
}

function atomicsOf(percent: string): bigint {
  const atomics = decimalAtomics(percent)
  if (atomics === undefined) throw new Error(`"${percent}" is not a decimal`)
  return atomics
}
