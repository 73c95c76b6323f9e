import { queryBlockTime } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'
import { proposalAdapterOf } from '../daos/registry'
import { type Cache, readCached } from '../history/Cache'
import { inBatches } from '../history/inBatches'
import type { LedgerAccount } from './LedgerEntry'

// Fetches block times and proposal titles. Events have neither and each costs a call, so they
// load only on demand.

/** A block's time, or null where the node no longer has the block. */
export type TimeOf = (height: number) => Promise<number | null>

/** `titles` are by `titleKey`. */
export type LedgerDetails = { times: Record<number, number | null>; titles: Record<string, string> }

type Kept = LedgerDetails & { block: Block }
type Source = { rpc: Rpc; cache: Cache; block: Block }
type ProposalOf = { account: string; proposal: string }

const KEY = 'ledgerDetails/1'

export const titleKey = ({ account, proposal }: ProposalOf) => `${account}/${proposal}`

/** Runs `read` with the cached times and titles, and caches those that it adds. */
async function withKept<T>(
  { rpc, cache, block }: Source,
  read: (kept: LedgerDetails) => Promise<T>,
): Promise<T> {
  const old = await readCached<Kept>(rpc, cache, KEY, block)
  const kept = old ?? { times: {}, titles: {} }
  const size = () => Object.keys(kept.times).length + Object.keys(kept.titles).length
  const before = size()
  try {
    return await read(kept)
  } finally {
    if (size() > before) {
      // Merge with the cache, since another reader may have saved meanwhile.
      const latest = (await cache.get(KEY)) as Kept | undefined
      const other = latest?.block.time === block.time ? latest : undefined
      const [times, titles] = [
        { ...other?.times, ...kept.times },
        { ...other?.titles, ...kept.titles },
      ]
      await cache.set(KEY, { block, times, titles } satisfies Kept)
    }
  }
}

export function withBlockTimes<T>(source: Source, read: (timeOf: TimeOf) => Promise<T>): Promise<T> {
  return withKept(source, (kept) => read(timesIn(source.rpc, kept)))
}

/** A time that the node lacks is not kept, since another back end may have it. */
function timesIn(rpc: Rpc, { times }: LedgerDetails): TimeOf {
  const lacking = new Set<number>()
  return async (height) => {
    const time = times[height] ?? (lacking.has(height) ? null : await queryBlockTime(rpc, height))
    if (time === null) lacking.add(height)
    else times[height] = time
    return time
  }
}

/** The times of these blocks, and the titles of these proposals of `owners`. */
export function queryDetails(
  source: Source,
  owners: LedgerAccount[],
  wanted: { heights: number[]; proposals: ProposalOf[] },
): Promise<LedgerDetails> {
  return withKept(source, async (kept) => {
    const timeOf = timesIn(source.rpc, kept)
    const proposals = new Map(wanted.proposals.map((one) => [titleKey(one), one]))
    const [times, titles] = await Promise.all([
      inBatches([...new Set(wanted.heights)], async (height) => [height, await timeOf(height)] as const),
      inBatches([...proposals], async ([key, one]) => {
        return [key, (kept.titles[key] ||= await queryTitle(source.rpc, owners, one))] as const
      }),
    ])
    return { times: Object.fromEntries(times), titles: Object.fromEntries(titles) }
  })
}

async function queryTitle(
  rpc: Rpc,
  owners: LedgerAccount[],
  { account, proposal }: ProposalOf,
): Promise<string> {
  const [, prefix, id] = /^(\D*)(\d+)$/.exec(proposal) ?? []
  const module = owners
    .find(({ address }) => address === account)
    ?.proposalModules.find((one) => one.prefix === prefix)
  const found = module && (await proposalAdapterOf(module).queryProposal(rpc, module, Number(id)))
  return found?.title ?? ''
}
