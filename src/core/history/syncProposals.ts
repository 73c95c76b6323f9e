import { NodeError } from '../chain/errors'
import { contractEvents, eventAttribute } from '../chain/events'
import { stateHeight } from '../chain/rpc/createHighWater'
import type { Rpc } from '../chain/rpc/createRpc'
import { search, TXS } from '../chain/search'
import { type Block, isExpired } from '../cosmos/expiration'
import { parseJson, stringifyJson } from '../cosmos/json'
import { isFinished, isUnderWay, type Proposal } from '../daos/proposal'
import { PROPOSALS_A_PAGE } from '../daos/proposalLists'
import { proposalAdapterOf } from '../daos/registry'
import type { Module } from '../daos/types'
import { type Cache, readCached } from './Cache'
import { inBatches } from './inBatches'

/** The most proposals that are read from each module, newest first. */
export const MOST_PROPOSALS = 5_000
const PAGES_AT_ONCE = 6
/** This many pages of unfinished proposals are read again each time, since an index can be late. */
const PAGES_READ_AGAIN = 6
/** If the module has more new transactions than this, it is cheaper to read its proposals again. */
const MOST_TXS = 300
/**
 * The most that an answer's height may exceed the latest block. Otherwise one wrong height
 * could freeze the list.
 */
const MOST_BLOCKS_AHEAD = 100

type Kept = {
  /** Every cached proposal is current as of this block or later. */
  block: Block
  /** No cached proposal was read at a height above this. */
  readAt: number
  /**
   * The height of the module's newest transaction that the index has shown. The next search
   * must find it again.
   */
  searchedTo?: number
  /** JSON text, which keeps the digits of large numbers. */
  proposals: string
}

/**
 * A module's proposals as of `block`, newest first and without `raw`. Only what may have
 * changed is fetched again.
 */
export async function syncProposals(
  rpc: Rpc,
  module: Module,
  block: Block,
  cache: Cache,
): Promise<Proposal[]> {
  const key = `proposals/2/${module.address}`
  const [kept, first] = await Promise.all([
    readCached<Kept>(rpc, cache, key, block, { mayBeNewer: true }),
    readPage(rpc, module),
  ])
  const old = kept ? (parseJson(kept.proposals) as unknown as Proposal[]) : []
  const oldById = new Map(old.map((one) => [one.id, one]))
  const isOlderThanKept = ({ height = Infinity }: Page) => height < (kept?.readAt ?? 0)
  if (isOlderThanKept(first)) return old

  const { sure, unsure } = splitUnfinished(old, first)
  const changes = kept && unsure.length > 0 ? await queryChanges(rpc, module, kept, block) : undefined
  const outdated = new Set([...sure, ...unsure.filter((one) => changes?.mayHaveChanged(one) ?? true)])
  const byId = new Map<number, Proposal | null>(
    old.filter((one) => !outdated.has(one)).map((one) => [one.id, one]),
  )
  const heights: number[] = []
  function add(page: Page) {
    heights.push(page.height ?? block.height)
    for (const one of page.items)
      byId.set(one.id, (isOlderThanKept(page) && oldById.get(one.id)) || { ...one, raw: null })
  }
  add(first)

  const newest = first.items[0]?.id ?? 0
  const ids = Array.from({ length: Math.min(newest, MOST_PROPOSALS) }, (_, index) => newest - index)
  const nextStarts = () => pageStarts(ids.filter((id) => !byId.has(id))).slice(0, PAGES_AT_ONCE)
  for (let starts = nextStarts(); starts.length > 0; starts = nextStarts()) {
    await inBatches(starts, async (id) => {
      const page = await readPage(rpc, module, id + 1)
      const { items, next = 0, height = Infinity } = page
      if (items[0]?.id !== id && height < (first.height ?? 0))
        throw new NodeError(`The node went back to block ${height}, before proposal ${id} was made`)
      // An id that its page skips has no proposal.
      for (const passed of ids) if (passed === id || (passed < id && passed > next)) byId.set(passed, null)
      add(page)
    })
  }

  const proposals = ids.flatMap((id) => byId.get(id) ?? [])
  const readAt = Math.min(Math.max(...heights, kept?.readAt ?? 0), block.height + MOST_BLOCKS_AHEAD)
  // If a back end answered from before `block`, the next call must search for the same changes again.
  const stateAt = Math.min(...heights, block.height)
  const isCurrent = stateAt === block.height && block.height >= (kept?.block.height ?? 0)
  const needsIndex = splitUnfinished(proposals, first).unsure.length > 0
  const searchedTo =
    kept && !isCurrent
      ? kept.searchedTo
      : (changes?.searchedTo ?? (needsIndex ? await queryLastChange(rpc, module, stateAt) : undefined))
  await cache.set(key, {
    block: kept && !isCurrent ? kept.block : block,
    readAt,
    searchedTo,
    proposals: stringifyJson(proposals),
  } satisfies Kept)
  return proposals
}

/** `height` is the height at which the node answered, if it says. */
type Page = { items: Proposal[]; next?: number; height?: number }

async function readPage(rpc: Rpc, module: Module, before?: number): Promise<Page> {
  let height: number | undefined
  async function call(method: string, params: object) {
    const answer = await rpc.call(method, params)
    const own = stateHeight(method, params, answer)
    if (own !== undefined) height = Math.min(own, height ?? own)
    return answer
  }
  const page = await proposalAdapterOf(module).queryProposals({ ...rpc, call }, module, before)
  return { ...page, height }
}

/**
 * The first id of each page needed to cover `ids`, newest first. Ids are consecutive, so the pages can be
 * fetched in parallel.
 */
function pageStarts(ids: number[]): number[] {
  const starts: number[] = []
  for (const id of ids) if (id <= (starts.at(-1) ?? Infinity) - PROPOSALS_A_PAGE) starts.push(id)
  return starts
}

/** The unfinished proposals beyond the first page: those that are `sure` to be read again, and the rest. */
function splitUnfinished(proposals: Proposal[], first: Page): { sure: Proposal[]; unsure: Proposal[] } {
  const unfinished = proposals.filter((one) => !isFinished(one) && one.id < (first.items.at(-1)?.id ?? 0))
  const startsOf = (list: Proposal[]) => pageStarts(list.map(({ id }) => id))
  if (startsOf(unfinished).length <= PAGES_READ_AGAIN) return { sure: unfinished, unsure: [] }
  const end = startsOf(unfinished.filter(isUnderWay))[PAGES_READ_AGAIN] ?? 0
  const isSure = (one: Proposal) => isUnderWay(one) && one.id > end
  return { sure: unfinished.filter(isSure), unsure: unfinished.filter((one) => !isSure(one)) }
}

const callsOf = ({ address }: Module) => `wasm._contract_address='${address}'`

async function queryLastChange(rpc: Rpc, module: Module, to: number): Promise<number | undefined> {
  return (await search(rpc, TXS, callsOf(module), { most: 1, range: { from: 1, to } }))?.items[0]?.height
}

/**
 * A proposal changes by a transaction, or when one of its deadlines passes. Undefined where
 * the index cannot tell.
 */
async function queryChanges(rpc: Rpc, module: Module, { block: then, searchedTo: from }: Kept, now: Block) {
  if (from === undefined || from > now.height) return undefined
  const found = await search(rpc, TXS, callsOf(module), { most: MOST_TXS, range: { from, to: now.height } })
  if (!found || found.lack || found.items.at(-1)?.height !== from) return undefined

  const events = found.items.flatMap((tx) =>
    tx.height > from ? contractEvents(tx.events, module.address) : [],
  )
  const touched = new Set(events.map((event) => eventAttribute(event, 'proposal_id')))
  return {
    searchedTo: found.items[0]?.height,
    mayHaveChanged: ({ id, status, expiration, minVotingPeriod, timelockedUntil }: Proposal) =>
      touched.has(String(id)) ||
      (status === 'open' && isExpired(expiration, now)) ||
      [expiration, minVotingPeriod, timelockedUntil].some(
        (end) => end && isExpired(end, now) && !isExpired(end, then),
      ),
  }
}
