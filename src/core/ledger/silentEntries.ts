import { atHeight } from '../chain/client'
import { nullWhen } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import { search, TXS } from '../chain/search'
import { queryCw20Balance } from '../chain/tokens'
import type { LedgerEntry, LedgerHistory } from './LedgerEntry'

// The two changes of a balance that no transaction's events show: unbonded stake, and a
// cw20's initial balance.

/**
 * The chain pays unbonded stake in the first block after it is due, which is later than this
 * only after a halt.
 */
const PAID_WITHIN_MS = 60 * 60_000

/** A history's entries, plus unbonded stake that was due back in a block that the node did not show. */
export function withUnbonded(history: LedgerHistory): LedgerEntry[] {
  let due = unbondedEntries(history)
  const entries = history.entries.map((entry) => {
    const { paidAt, party, height } = entry
    if (paidAt === undefined) return entry
    const earlier = due.filter(
      (one) => one.party === party && one.height < height && (one.time ?? 0) <= paidAt,
    )
    const recent = earlier.filter(({ time = 0 }) => paidAt - time < PAID_WITHIN_MS)
    const paid = recent.length > 0 ? recent : earlier.slice(-1)
    const cause =
      paid.find((one) => 'amount' in one && 'amount' in entry && one.amount === entry.amount) ?? paid[0]
    // The chain joins what one block undelegates from one validator into one payment.
    due = due.filter((one) => one.height !== cause?.height || one.party !== party)
    return cause ? { ...entry, hash: cause.hash, proposal: cause.proposal } : entry
  })
  return [...entries, ...due]
}

/** Stake that is due back, by the amount and the time that its undelegation named. */
export function unbondedEntries({ unbondings, block }: LedgerHistory): LedgerEntry[] {
  const left = unbondings.map((one) => ({ ...one, rest: BigInt(one.amount) }))
  const started = left.filter(({ endsAt }) => endsAt !== undefined)
  for (const cancelled of left.filter(({ endsAt }) => endsAt === undefined)) {
    const own = started.find(
      (one) => one.validator === cancelled.validator && one.startHeight === cancelled.startHeight,
    )
    if (own) own.rest += cancelled.rest
  }
  return started.flatMap(
    ({ hash, height, proposal, validator: party, denom, rest, endsAt = NaN }): LedgerEntry[] =>
      rest !== 0n && endsAt <= block.time
        ? [
            {
              kind: 'unbonded',
              hash,
              height,
              proposal,
              party,
              time: endsAt,
              token: { type: 'native', denom },
              amount: String(rest),
            },
          ]
        : [],
  )
}

/**
 * What a cw20 gave its owner on being created. Null where that was nothing, and undefined
 * where the node cannot tell.
 */
export async function queryIssue(
  rpc: Rpc,
  owner: string,
  denom: string,
  { entries, block }: LedgerHistory,
): Promise<LedgerEntry | null | undefined> {
  const options = { most: 1, range: { from: 1, to: block.height } }
  const tx = (await search(rpc, TXS, `instantiate._contract_address='${denom}'`, options))?.items[0]
  if (!tx) return undefined
  const asked = queryCw20Balance(atHeight(rpc, tx.height), denom, owner).then((balance) => balance ?? '0')
  const balance = await nullWhen(['pruned'], asked)
  if (balance === null) return undefined
  const moved = entries.flatMap((one) =>
    'token' in one && one.token.denom === denom && one.height <= tx.height ? BigInt(one.amount) : [],
  )
  const amount = moved.reduce((rest, one) => rest - one, BigInt(balance))
  if (amount <= 0n) return null
  return {
    kind: 'issued',
    hash: tx.hash,
    height: tx.height,
    token: { type: 'cw20', denom },
    amount: String(amount),
  }
}
