import { NodeError, QueryError } from '../chain/errors'
import { eventAttribute, type TxEvent } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import { BLOCKS, type FoundBlock } from '../chain/search'
import { queryBlockEvents } from '../chain/transactions'
import { followSearch, type HistoryGap, type SearchProgress } from '../history/followSearch'
import type { LedgerEntry, LedgerAccount } from './LedgerEntry'
import { readEntries } from './readEntries'

const TAGS = ['coin_received.receiver', 'coin_spent.spender']
/** The most blocks that are read. Each takes a call that returns all of the block's events. */
export const MOST_BLOCKS = 200
const AT_ONCE = 5

/** What the searches have given, by tag, and the blocks among those whose events are still to be read. */
export type BlockProgress = { seen: Record<string, SearchProgress>; unread: FoundBlock[] }

/**
 * What the chain has paid or taken between transactions, such as a community pool's grant, since `progress`.
 */
export async function queryBlockEntries(
  rpc: Rpc,
  owner: LedgerAccount,
  to: number,
  progress: BlockProgress = { seen: {}, unread: [] },
): Promise<{ entries: LedgerEntry[]; progress: BlockProgress; holes: HistoryGap[] }> {
  const seen = { ...progress.seen }
  const wasFound = new Set(Object.values(seen).flatMap(({ ids }) => ids))
  const unread = new Map(progress.unread.map((block) => [block.height, block]))
  const holes: HistoryGap[] = []
  await Promise.all(
    TAGS.map(async (tag) => {
      const options = { to, most: MOST_BLOCKS, seen: seen[tag] }
      const found = await followSearch(rpc, BLOCKS, `${tag}='${owner.address}'`, options)
      if (!found || found.hole) holes.push(found?.hole === 'cap' ? 'cap' : 'blocks')
      if (found) seen[tag] = found.seen
      for (const block of found?.fresh ?? [])
        if (!wasFound.has(BLOCKS.idOf(block))) unread.set(block.height, block)
    }),
  )

  const entries: LedgerEntry[] = []
  const blocks = [...unread.values()].sort((a, b) => b.height - a.height)
  for (let start = 0; start < blocks.length; start += AT_ONCE) {
    const before = unread.size
    const reads = blocks.slice(start, start + AT_ONCE).map(async (block) => {
      const events = await queryBlockEvents(rpc, block.height).catch(nullIfRefused)
      // The index says that there are events, so an answer with none is from a node that has dropped them.
      if (!events?.length) return
      entries.push(...readBlockEntries(block, events, owner))
      unread.delete(block.height)
    })
    await Promise.all(reads)
    // Stop if no block of this batch could be read: a node that lacks these lacks the older ones too.
    if (unread.size === before) break
  }
  if (unread.size > 0) holes.push('blocks')
  return { entries, progress: { seen, unread: [...unread.values()] }, holes }
}

function nullIfRefused(error: unknown): null {
  if (error instanceof QueryError || error instanceof NodeError) return null
  throw error
}

/** The staking module first pays each part of an unbonding that is due, and then names the validator. */
function readBlockEntries(
  { height, time }: FoundBlock,
  events: TxEvent[],
  owner: LedgerAccount,
): LedgerEntry[] {
  const entriesOf = (part: TxEvent[]) => readEntries([{ hash: '', height, events: part }], owner).entries
  const entries: LedgerEntry[] = []
  let start = 0
  for (const [index, event] of events.entries()) {
    if (event.type !== 'complete_unbonding' || eventAttribute(event, 'delegator') !== owner.address) continue
    const party = eventAttribute(event, 'validator')
    for (const entry of entriesOf(events.slice(start, index)))
      entries.push(entry.kind === 'unbonded' ? { ...entry, party, paidAt: time } : entry)
    start = index
  }
  return [...entries, ...entriesOf(events.slice(start))]
}
