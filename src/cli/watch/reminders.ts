import type { Client } from '../../core/chain/client'
import { queryToken } from '../../core/chain/tokens'
import { formatAmount, formatShare } from '../../core/cosmos/amount'
import { BLOCK_SECONDS, type Block, type Expiration, nanosToMillis } from '../../core/cosmos/expiration'
import { oneLine } from '../../core/cosmos/invisible'
import { passesAtEnd, yesNeeded } from '../../core/daos/outlook'
import type { Proposal } from '../../core/daos/proposal'
import { findAdapter, VOTING_ADAPTERS } from '../../core/daos/registry'
import type { Dao } from '../../core/daos/types'
import type { ListedProposal } from '../../core/history/listProposals'
import { amountText, type Translator } from '../../core/review/reviewText'
import type { ReportedProposals } from './watchRecord'

const DAY_MS = 86_400_000

type Scene = { client: Client; words: Translator; dao: Dao; block: Block }

/**
 * The reminder that is due, if any. That of a vote comes a day before its end, or for a
 * shorter one when half of the time since it was first seen has gone. That of a passed
 * proposal comes a day after it was seen to pass.
 */
export async function dueReminder(
  scene: Scene,
  { module, proposal }: ListedProposal,
  { since, reminded }: ReportedProposals[string],
): Promise<string | undefined> {
  if (reminded || since === undefined || !module.enabled) return undefined
  const waited = scene.block.time - since
  if (proposal.status === 'passed' && waited >= DAY_MS)
    return `Reminder: It passed at least ${roughly(waited)} ago, and nobody has executed it.`
  const left = timeLeft(proposal.expiration, scene.block)
  if (proposal.status !== 'open' || left <= 0 || left > Math.min(DAY_MS, waited)) return undefined
  return `Reminder: Voting ends in about ${roughly(left)}. ${await outlook(scene, proposal)}`
}

function timeLeft(end: Expiration, block: Block): number {
  if ('at_time' in end) return nanosToMillis(end.at_time) - block.time
  return 'at_height' in end ? (end.at_height - block.height) * BLOCK_SECONDS * 1000 : Infinity
}

function roughly(milliseconds: number): string {
  const minutes = Math.max(1, Math.floor(milliseconds / 60_000))
  const [unit, size] = minutes >= 1440 ? ['day', 1440] : minutes >= 120 ? ['hour', 60] : ['minute', 1]
  return Math.floor(minutes / size).toLocaleString('en', { style: 'unit', unit, unitDisplay: 'long' })
}

async function outlook(scene: Scene, proposal: Proposal): Promise<string> {
  if (passesAtEnd(proposal)) return 'It passes if nobody else votes.'
  // With revoting only the count at the end matters, which is the one wanted here. Among
  // options, that is the quorum.
  const needed = yesNeeded({ ...proposal, allowRevoting: true, options: undefined })
  if (!needed) return 'It fails if nobody else votes.'
  const share = formatShare(needed, proposal.totalPower, 'en')
  const goal = proposal.options ? 'more to vote, for its quorum' : 'more yes to pass'
  return `It needs ${await powerText(scene, needed)} ${goal}, which is ${share} of all voting power.`
}

async function powerText({ client: { rpc, chain }, words, dao }: Scene, power: bigint): Promise<string> {
  const token = await findAdapter(VOTING_ADAPTERS, dao.votingModule)?.queryPowerToken?.(rpc, dao.votingModule)
  if (!token) return formatAmount(power, 0, 'en')
  return oneLine(amountText(words, String(power), await queryToken(rpc, chain, token)))
}
