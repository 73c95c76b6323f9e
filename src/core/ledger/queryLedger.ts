import { tokenKey } from '../cosmos/token'
import type { Rpc } from '../chain/rpc/createRpc'
import type { Block } from '../cosmos/expiration'
import { type Cache, readCached } from '../history/Cache'
import type { HistoryGap } from '../history/followSearch'
import { inBatches } from '../history/inBatches'
import type { Balance } from '../treasury/queryTreasury'
import { type TimeOf, withBlockTimes } from './details'
import { type LedgerEntry, type LedgerHistory, isWhole } from './LedgerEntry'
import { countBefore, heightsOf } from './period'
import { type TokenReconciliation, reconcile } from './reconcile'
import { queryIssue, withUnbonded } from './silentEntries'

/** An entry in the books of `account`. `after` is the token's balance, worked back from today's. */
export type Line = LedgerEntry & { account: string; after?: bigint }

export type Ledger = {
  /** Oldest first. */
  lines: Line[]
  accounts: TokenReconciliation[]
  /** Where the node's history begins, if not with the chain's first block. Null where it keeps no index. */
  reach?: { height: number; time: number | null } | null
  holes: HistoryGap[]
  /** True only where the history is whole, and explains every balance that could be read. */
  addsUp: boolean
}

type Kept = { block: Block; issues: [string, LedgerEntry | null][] }

/** Reconciles a history with the balances at its last block. `queryDetails` fetches its dates separately. */
export async function queryLedger(
  rpc: Rpc,
  owner: string,
  history: LedgerHistory,
  balances: Balance[],
  cache: Cache,
): Promise<Ledger> {
  const key = `ledger/3/${owner}`
  const { block, from } = history
  const kept = await readCached<Kept>(rpc, cache, key, block)
  const issues = new Map(kept?.issues)

  const unexplained = reconcile(history.entries, balances).filter(
    ({ token, difference }) =>
      token.type === 'cw20' && difference && from !== null && !issues.has(token.denom),
  )
  await inBatches(unexplained, async ({ token: { denom } }) => {
    const issue = await queryIssue(rpc, owner, denom, history)
    if (issue !== undefined) issues.set(denom, issue)
  })
  // Cache these amounts only for a whole history, since they are worked out from all the
  // entries of their block.
  if (isWhole(history)) await cache.set(key, { block, issues: [...issues] } satisfies Kept)

  const issued = [...issues.values()].filter((issue) => issue !== null)
  const entries = [...issued, ...withUnbonded(history)]
  const accounts = reconcile(entries, balances)
  return withBlockTimes({ rpc, cache, block }, async (timeOf) => {
    const lines = await inOrder(
      entries.map((entry) => ({ ...entry, account: owner })),
      timeOf,
    )
    const reach = from === null ? null : from > 1 ? { height: from, time: await timeOf(from) } : undefined
    const addsUp = isWhole(history) && accounts.every(({ difference }) => !difference)
    return { lines: withBalances(lines, accounts), accounts, reach, holes: history.holes, addsUp }
  })
}

/** Oldest first. A line with a time of its own goes after the last block before that time. */
export async function inOrder(lines: Line[], timeOf: TimeOf): Promise<Line[]> {
  const heights = heightsOf(lines)
  const placed = []
  for (const line of lines) {
    const before = line.time === undefined ? undefined : await countBefore(heights, line.time, timeOf)
    placed.push({
      line,
      place: before === undefined ? line.height : (heights[before - 1] ?? line.height) + 0.5,
    })
  }
  return placed
    .sort((a, b) => a.place - b.place || (a.line.time ?? 0) - (b.line.time ?? 0))
    .map(({ line }) => line)
}

function withBalances(entries: Line[], accounts: TokenReconciliation[]): Line[] {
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
