import { contractEvents, eventAttribute } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import { type Block, isExpired } from '../cosmos/expiration'
import { parseJson, stringifyJson } from '../cosmos/json'
import { isFinished, isUnderWay, type Proposal } from '../daos/proposal'
import { PROPOSALS_A_PAGE } from '../daos/proposalLists'
import { proposalAdapterOf } from '../daos/registry'
import type { Module } from '../daos/types'
import { type Cache, readKept } from './Cache'
import { inBatches } from './inBatches'
import { queryEarliestHeight, searchRange } from './searchRange'

/** Of each module, counted from the newest. */
export const MOST_PROPOSALS = 5_000
const PAGES_AT_ONCE = 6

/** The proposals are JSON text, which keeps the digits of large numbers. */
type Kept = { block: Block; proposals: string }

/** A module's proposals as of `block`, newest first and without `raw`. Only what changed since the last call is fetched. */
export async function syncProposals(
  rpc: Rpc,
  module: Module,
  block: Block,
  cache: Cache,
): Promise<Proposal[]> {
  const key = `proposals/1/${module.address}`
  const adapter = proposalAdapterOf(module)
  const [kept, first] = await Promise.all([
    readKept<Kept>(rpc, cache, key, block),
    adapter.queryProposals(rpc, module),
  ])
  const old = kept ? (parseJson(kept.proposals) as unknown as Proposal[]) : []
  const isOutdated = kept && (await outdatedSince(rpc, module, kept.block, block))
  // An index can lag by more than a block, so a few that still matter are simply read again.
  const doubted = old.filter(isUnderWay).slice(0, PROPOSALS_A_PAGE)
  const byId = new Map<number, Proposal | null>(
    old.filter((one) => !isOutdated?.(one) && !doubted.includes(one)).map((one) => [one.id, one]),
  )
  const add = (items: Proposal[]) => items.forEach((one) => byId.set(one.id, { ...one, raw: null }))
  add(first.items)

  const newest = first.items[0]?.id ?? 0
  const ids = Array.from({ length: Math.min(newest, MOST_PROPOSALS) }, (_, index) => newest - index)
  for (let starts = pageStarts(ids, byId); starts.length > 0; starts = pageStarts(ids, byId)) {
    await inBatches(starts, async (id) => {
      const { items, next = 0 } = await adapter.queryProposals(rpc, module, id + 1)
      // A number that its page passes over has no proposal.
      for (const passed of ids) if (passed === id || (passed < id && passed > next)) byId.set(passed, null)
      add(items)
    })
  }

  const proposals = ids.flatMap((id) => byId.get(id) ?? [])
  await cache.set(key, { block, proposals: stringifyJson(proposals) } satisfies Kept)
  return proposals
}

/** Proposals are numbered without gaps, so several pages can be asked for at once. */
function pageStarts(ids: number[], known: Map<number, unknown>): number[] {
  const starts: number[] = []
  for (const id of ids) {
    if (!known.has(id) && id <= (starts.at(-1) ?? Infinity) - PROPOSALS_A_PAGE) starts.push(id)
  }
  return starts.slice(0, PAGES_AT_ONCE)
}

/** A proposal changes by a transaction, or when one of its deadlines passes. Without an index, any unfinished one may have. */
async function outdatedSince(rpc: Rpc, module: Module, then: Block, now: Block) {
  // From the same block again, since an index can lag its node.
  const range = { from: then.height, to: now.height }
  const [found, earliest] = await Promise.all([
    searchRange(rpc, `wasm._contract_address='${module.address}'`, range),
    queryEarliestHeight(rpc),
  ])
  if (found?.from !== range.from || earliest > range.from)
    return (proposal: Proposal) => !isFinished(proposal)

  const events = found.txs.flatMap((tx) => contractEvents(tx.events, module.address))
  const touched = new Set(events.map((event) => eventAttribute(event, 'proposal_id')))
  return ({ id, expiration, minVotingPeriod, timelockedUntil }: Proposal) =>
    touched.has(String(id)) ||
    [expiration, minVotingPeriod, timelockedUntil].some(
      (end) => end && isExpired(end, now) && !isExpired(end, then),
    )
}
