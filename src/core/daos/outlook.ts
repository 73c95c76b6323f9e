import type { Proposal } from './proposal'
import { decidingVotes, leadingChoice, requirements } from './requirements'

type Vote = Pick<
  Proposal,
  'threshold' | 'votes' | 'individualVotes' | 'totalPower' | 'allowRevoting' | 'options'
>

export function castPower({ votes }: Pick<Proposal, 'votes'>): bigint {
  return Object.values(votes).reduce((sum, power) => sum + BigInt(power), 0n)
}

/** Whether the proposal passes if nobody else votes. Non-voters count against it only until voting ends. */
export function passesAtEnd(vote: Vote): boolean {
  const hasWinner = !vote.options || vote.options[Number(leadingChoice(vote.votes))] !== undefined
  return hasWinner && requirements(vote, true).every(({ met }) => met)
}

/**
 * The least extra yes power that passes the proposal. Undefined if all who have not voted are too few, and
 * for multiple choice. If votes can be changed, only the count at the end matters.
 */
export function yesNeeded(vote: Vote): bigint | undefined {
  const deciding = decidingVotes(vote, vote.allowRevoting)
  const withYes = (more: bigint) => ({ ...deciding, yes: String(BigInt(deciding.yes ?? 0) + more) })
  const passesWith = (more: bigint) =>
    requirements({ ...vote, votes: withYes(more), individualVotes: undefined }, vote.allowRevoting).every(
      ({ met }) => met,
    )
  let [low, high] = [0n, BigInt(vote.totalPower) - castPower({ votes: deciding })]
  if (vote.options || high < 0n || !passesWith(high)) return undefined
  while (low < high) {
    const middle = (low + high) / 2n
    if (passesWith(middle)) high = middle
    else low = middle + 1n
  }
  return low
}
