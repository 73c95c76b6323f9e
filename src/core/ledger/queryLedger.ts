import { tokenKey } from '../cosmos/token'
import { queryBlockTime } from '../chain/blocks'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'
import { type Cache, readKept } from '../history/Cache'
import { inBatches } from '../history/inBatches'
import type { Balance } from '../treasury/queryTreasury'
import type { Entry, History } from './Entry'
import { type Account, reconcile } from './reconcile'
import { queryIssue, unbondedEntries } from './silentEntries'

/** `time` is absent where the node no longer has the block. `after` is the token's balance, worked back from today's. */
export type Line = Entry & { after?: bigint }

export type Ledger = {
  /** Oldest first. */
  lines: Line[]
  accounts: Account[]
  /** Where the node's history begins, if not with the chain's first block. Null where it keeps no index. */
  reach?: { height: number; time: number | null } | null
}

type Kept = { block: Block; times: [number, number | null][]; issues: [string, Entry | null][] }

/** Dates a history, and holds it against the balances at its last block. */
export async function queryLedger(
  rpc: Rpc,
  owner: string,
  history: History,
  balances: Balance[],
  cache: Cache,
): Promise<Ledger> {
  const key = `ledger/1/${owner}`
  const { block, from } = history
  const kept = await readKept<Kept>(rpc, cache, key, block)
  const [times, issues] = [new Map(kept?.times), new Map(kept?.issues)]

  const unexplained = reconcile(history.entries, balances).filter(
    ({ token, difference }) =>
      token.type === 'cw20' && difference && from !== null && !issues.has(token.denom),
  )
  await inBatches(unexplained, async ({ token: { denom } }) =>
    issues.set(denom, await queryIssue(rpc, owner, denom, history)),
  )
  const entries = [...[...issues.values()].filter((issue) => issue !== null), ...history.entries].sort(
    (a, b) => a.height - b.height,
  )

  const heights = new Set([...entries.map(({ height }) => height), ...(from && from > 1 ? [from] : [])])
  const undated = [...heights].filter((height) => !times.has(height))
  await inBatches(undated, async (height) => times.set(height, await queryBlockTime(rpc, height)))
  await cache.set(key, { block, times: [...times], issues: [...issues] } satisfies Kept)

  const dated = entries.map((entry) => ({ ...entry, time: times.get(entry.height) ?? undefined }))
  // Blocks are pruned from the oldest on, so those without a date come first.
  const all = [...dated, ...unbondedEntries(history)].sort((a, b) => (a.time ?? 0) - (b.time ?? 0))
  const accounts = reconcile(all, balances)
  const reach = from === null ? null : from > 1 ? { height: from, time: times.get(from) ?? null } : undefined
  return { lines: withBalances(all, accounts), accounts, reach }
}

function withBalances(entries: Entry[], accounts: Account[]): Line[] {
  const running = new Map(accounts.map(({ token, difference }) => [tokenKey(token), difference]))
  return entries.map((entry) => {
    if (!('token' in entry)) return entry
    const before = running.get(tokenKey(entry.token)) ?? null
    if (before === null) return entry
    const after = before + BigInt(entry.amount)
    running.set(tokenKey(entry.token), after)
    return { ...entry, after }
  })
}
