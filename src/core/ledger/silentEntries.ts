import { atHeight } from '../chain/client'
import { nullWhen } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryCw20Balance } from '../chain/tokens'
import { searchRange } from '../history/searchRange'
import type { Entry, History } from './Entry'

// Two changes of a balance that no transaction's events tell of.

/** Stake that has come back. The chain pays it out between transactions, at the time that it named. */
export function unbondedEntries({ unbondings, block }: History): Entry[] {
  const left = unbondings.map((one) => ({ ...one, rest: BigInt(one.amount) }))
  const started = left.filter(({ endsAt }) => endsAt !== undefined)
  for (const cancelled of left.filter(({ endsAt }) => endsAt === undefined)) {
    const own = started.find(
      (one) => one.validator === cancelled.validator && one.startHeight === cancelled.startHeight,
    )
    if (own) own.rest += cancelled.rest
  }
  return started.flatMap(
    ({ hash, height, proposal, validator: party, denom, rest, endsAt = NaN }): Entry[] =>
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

/** What a cw20 gave its owner on being created. Null where that was nothing, or the node no longer knows. */
export async function queryIssue(
  rpc: Rpc,
  owner: string,
  denom: string,
  { entries, block }: History,
): Promise<Entry | null> {
  const found = await searchRange(rpc, `instantiate._contract_address='${denom}'`, {
    from: 1,
    to: block.height,
  })
  const tx = found?.txs[0]
  const balance = tx && (await nullWhen(['pruned'], queryCw20Balance(atHeight(rpc, tx.height), denom, owner)))
  if (!tx || !balance) return null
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
