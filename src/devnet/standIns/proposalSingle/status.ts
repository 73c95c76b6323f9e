import { DECIMAL_ONE, decimalSteps } from '../../../core/cosmos/decimal'
import type { Block } from '../kit/call'
import { debugExpiration, extend, isExpired } from '../kit/expiration'
import type { Percentage, Proposal, Status } from './state'

/** The contract compares shares to nine more places than the votes have, rounding the bar down. */
const PRECISION = 1_000_000_000n

/** A proposal's status can change with the block alone, so it is worked out on every read. */
export function withCurrentStatus(proposal: Proposal, block: Block): Proposal {
  return { ...proposal, status: currentStatus(proposal, block) }
}

export function displayStatus(status: Status): string {
  if (typeof status === 'string') return status
  return `veto_timelock_until_${debugExpiration(status.veto_timelock.expiration)}`
}

function currentStatus(proposal: Proposal, block: Block): Status {
  const { status, veto, min_voting_period: minimum } = proposal
  if (typeof status !== 'string') return isExpired(status.veto_timelock.expiration, block) ? 'passed' : status
  if (status !== 'open') return status

  const hasEnded = isExpired(proposal.expiration, block)
  if (proposal.allow_revoting && !hasEnded) return 'open'
  const { isWon, isLost } = count(proposal, hasEnded)
  if (isWon && (!minimum || isExpired(minimum, block))) {
    const expiration = veto && extend(proposal.expiration, veto.timelock_duration)
    return expiration && !isExpired(expiration, block) ? { veto_timelock: { expiration } } : 'passed'
  }
  return hasEnded || isLost ? 'rejected' : 'open'
}

/** `isLost` says that the votes still to come cannot win it. */
function count({ threshold, votes, total_power }: Proposal, hasEnded: boolean) {
  const total = BigInt(total_power)
  const [yes, no, abstain] = [BigInt(votes.yes), BigInt(votes.no), BigInt(votes.abstain)]
  const cast = yes + no + abstain

  if ('absolute_count' in threshold) {
    const needed = BigInt(threshold.absolute_count.threshold)
    return { isWon: yes >= needed, isLost: yes + total - cast < needed }
  }
  if ('absolute_percentage' in threshold) {
    const { percentage } = threshold.absolute_percentage
    return {
      isWon: reaches(yes, total - abstain, percentage),
      isLost: blocks(no, total - abstain, percentage),
    }
  }
  const { quorum, threshold: percentage } = threshold.threshold_quorum
  const base = (hasEnded ? cast : total) - abstain
  return {
    isWon: reaches(cast, total, quorum) && reaches(yes, base, percentage),
    isLost: blocks(no, base, percentage),
  }
}

function reaches(votes: bigint, base: bigint, needed: Percentage): boolean {
  if (base === 0n) return false
  return 'majority' in needed
    ? 2n * votes > base
    : votes * PRECISION >= share(base, decimalSteps(needed.percent))
}

function blocks(votes: bigint, base: bigint, needed: Percentage): boolean {
  if (base === 0n) return true
  if ('majority' in needed) return 2n * votes >= base
  return votes * PRECISION > share(base, DECIMAL_ONE - decimalSteps(needed.percent))
}

function share(base: bigint, steps: bigint): bigint {
  return (base * PRECISION * steps) / DECIMAL_ONE
}
