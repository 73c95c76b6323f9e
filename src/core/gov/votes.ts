import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { nullWhen } from '../chain/errors'
import { eventAttribute } from '../chain/events'
import { moduleQuery, textAt } from '../chain/moduleQuery'
import { bytesField, bytesFields, uint64Field } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import { search, TXS } from '../chain/search'
import type { Page } from '../daos/types'
import { CHAIN_CHOICES, type ChainChoice } from './ChainProposal'
import { GOV_QUERY } from './queryChainProposals'

/** A voter may split their stake among the choices. Each `weight` is a decimal, and together they make 1. */
export type ChainVote = { voter: string; parts: { choice: ChainChoice; weight: string }[] }

/** `isWhole` is false where there were more votes than are listed. */
export type PastVotes = { votes: ChainVote[]; isWhole: boolean }

const PAGE_SIZE = 20
const MOST_PAST_VOTES = 100
/** An event has a vote's parts as JSON since Cosmos SDK 0.50, and as protobuf's text before. */
const PART_IN_EVENT = /option"?: ?(?:VOTE_OPTION_)?(\w+)\W+weight"?: ?"([\d.]+)"/g

/** Null where there is none. The chain forgets the votes of a proposal when its voting ends. */
export async function queryChainVote(rpc: Rpc, id: string, voter: string): Promise<ChainVote | null> {
  const answer = await nullWhen(
    ['notFound'],
    moduleQuery(rpc, `${GOV_QUERY}/Vote`, { 1: BigInt(id), 2: voter }),
  )
  return answer && toVote(bytesField(answer, 1))
}

export async function queryChainVotes(rpc: Rpc, id: string, from = ''): Promise<Page<ChainVote, string>> {
  const page = { 1: fromBase64(from), 3: PAGE_SIZE }
  const answer = await moduleQuery(rpc, `${GOV_QUERY}/Votes`, { 1: BigInt(id), 2: page })
  const next = toBase64(bytesField(bytesField(answer, 2), 1))
  return { items: bytesFields(answer, 1).map(toVote), next: next || undefined }
}

/** Each voter's last vote, newest first, from the node's index. Null where the node has no index. */
export async function queryPastVotes(rpc: Rpc, id: string): Promise<PastVotes | null> {
  const found = await search(rpc, TXS, `proposal_vote.proposal_id='${BigInt(id)}'`, { most: MOST_PAST_VOTES })
  if (!found) return null
  const votes = new Map<string, ChainVote>()
  for (const event of found.items.flatMap(({ events }) => events.toReversed())) {
    if (event.type !== 'proposal_vote' || eventAttribute(event, 'proposal_id') !== id) continue
    const voter = eventAttribute(event, 'voter')
    // Before Cosmos SDK 0.47 the event does not name the voter.
    if (!voter) return null
    const parts = [...(eventAttribute(event, 'option') ?? '').matchAll(PART_IN_EVENT)].flatMap(
      ([, option = '', weight = '']) => {
        const choice = CHAIN_CHOICES.find((one, index) =>
          [one.toUpperCase(), `${index + 1}`].includes(option),
        )
        return choice ? { choice, weight } : []
      },
    )
    if (!votes.has(voter)) votes.set(voter, { voter, parts })
  }
  return { votes: [...votes.values()], isWhole: found.lack === undefined }
}

function toVote(bytes: Uint8Array): ChainVote {
  const parts = bytesFields(bytes, 4).flatMap((part) => {
    const choice = CHAIN_CHOICES[Number(uint64Field(part, 1)) - 1]
    return choice ? { choice, weight: textAt(part, 2) } : []
  })
  return { voter: textAt(bytes, 2), parts }
}
