import { queryAllBalances } from '../chain/bank'
import { queryLatestBlock } from '../chain/blocks'
import { atHeight, type Client } from '../chain/client'
import { queryCw20Balance } from '../chain/tokens'
import { isAddress } from '../cosmos/address'
import { errorMessage } from '../cosmos/errorMessage'
import type { Block } from '../cosmos/expiration'
import type { TokenRef } from '../cosmos/token'
import { DAO_ADAPTERS, findAdapter, requireAdapter, VOTING_ADAPTERS } from '../daos/registry'
import type { Dao } from '../daos/types'
import { type Cache, readCached } from '../history/Cache'
import { inBatches } from '../history/inBatches'
import type { LedgerHistory } from '../ledger/LedgerEntry'
import { syncHistory } from '../ledger/syncHistory'

/** `amount` is null for a contract that does not answer as a cw20 does. */
export type Balance = { token: TokenRef; amount: string | null }

/** Without its history, a treasury lacks the cw20s that were merely transferred to it. */
export type Treasury = { block: Block; balances: Balance[]; isRecalled: boolean } & (
  { history: LedgerHistory } | { history?: undefined; failure: string }
)

type Options = {
  /** Denoms and cw20s that someone stands behind. Their balances are always read. */
  vouched?: readonly string[]
  /** Reads every balance, however many tokens there are. */
  isThorough?: boolean
}

/**
 * `moves` counts each token's entries, since a lagging index can add one to a block that was already read.
 */
type Kept = { block: Block; balances: [string, string | null][]; moves: Record<string, number> }

/** With more cw20s than this, one that nobody vouches for is read again only once it has moved. */
const MOST_READ_EACH_TIME = 20

/**
 * A DAO's coins and cw20s at one block: those that it lists, those of the config, and those
 * that its history shows.
 */
export async function queryTreasury(
  { chain, rpc }: Client,
  dao: Dao,
  cache: Cache,
  { vouched = [], isThorough = false }: Options = {},
): Promise<Treasury> {
  const key = `balances/2/${dao.address}`
  const block = await queryLatestBlock(rpc)
  const [past, coins, listed, powerToken, kept] = await Promise.all([
    syncHistory(rpc, dao, block, cache).then(
      (history) => ({ history }),
      (error: unknown) => ({ history: undefined, failure: errorMessage(error) }),
    ),
    queryAllBalances(rpc, dao.address, block.height),
    requireAdapter(DAO_ADAPTERS, dao).queryCw20s(rpc, dao),
    findAdapter(VOTING_ADAPTERS, dao.votingModule)?.queryPowerToken?.(rpc, dao.votingModule),
    readCached<Kept>(rpc, cache, key, block),
  ])

  const moves: Kept['moves'] = {}
  for (const entry of past.history?.entries ?? [])
    if ('token' in entry && entry.token.type === 'cw20')
      moves[entry.token.denom] = (moves[entry.token.denom] ?? 0) + 1
  const own = new Set([
    ...listed,
    ...(powerToken?.type === 'cw20' ? [powerToken.denom] : []),
    ...Object.keys(moves),
  ])
  const configured = chain.assets.map(({ denom }) => denom).filter((denom) => isAddress(denom))
  const contracts = [...new Set([...own, ...configured])]

  const isUnbroken =
    kept &&
    (past.history?.from ?? Infinity) <= kept.block.height &&
    !past.history?.holes.some((hole) => hole === 'behind' || hole === 'refused')
  const recalled = new Map(
    isUnbroken && !isThorough && contracts.length > MOST_READ_EACH_TIME ? kept.balances : [],
  )
  for (const denom of contracts) if (moves[denom] !== kept?.moves[denom]) recalled.delete(denom)
  for (const denom of [...vouched, ...configured.filter((one) => recalled.get(one) !== '0')])
    recalled.delete(denom)

  const cw20s = await inBatches(contracts, async (denom): Promise<[string, string | null]> => [
    denom,
    recalled.get(denom) ?? (await queryCw20Balance(atHeight(rpc, block.height), denom, dao.address)),
  ])
  await cache.set(key, { block, balances: cw20s, moves } satisfies Kept)

  const balances: Balance[] = [
    ...coins.map(({ denom, amount }) => ({ token: { type: 'native' as const, denom }, amount })),
    ...cw20s.flatMap(([denom, amount]) =>
      own.has(denom) || (amount ?? '0') !== '0' ? { token: { type: 'cw20' as const, denom }, amount } : [],
    ),
  ]
  return { block, balances, isRecalled: recalled.size > 0, ...past }
}
