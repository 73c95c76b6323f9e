import { queryAllBalances } from '../chain/bank'
import type { ChainConfig } from '../chain/config'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryCw20Balance, queryToken } from '../chain/tokens'
import type { TokenRef } from '../cosmos/token'
import type { Facts } from './Review'

/** Bounds the queries that one proposal can cause. */
const MAX_RECIPIENTS_ASKED = 200

type Sources = { rpc: Rpc; chain: ChainConfig; baseline?: Rpc }

/** Describes tokens, with what `holder` has of each at the baseline. A contract that is no cw20 is left out. */
export async function queryTokens(
  { rpc, chain, baseline }: Sources,
  refs: TokenRef[],
  holder: string,
): Promise<Facts['tokens']> {
  const distinct = [...new Map(refs.map((ref) => [ref.denom, ref])).values()]
  const hasNative = distinct.some(({ type }) => type === 'native')
  const coins = baseline && hasNative ? queryAllBalances(baseline, holder) : undefined

  async function describe(ref: TokenRef) {
    if (ref.type === 'native') {
      const [token, all] = await Promise.all([queryToken(rpc, chain, ref), coins])
      return [{ token, held: all && (all.find(({ denom }) => denom === ref.denom)?.amount ?? '0') }]
    }
    const [token, held] = await Promise.all([
      queryToken(rpc, chain, ref),
      queryCw20Balance(baseline ?? rpc, ref.denom, holder),
    ])
    if (held === null && token.symbol === null) return []
    return [{ token, held: (baseline && held) ?? undefined }]
  }
  const described = await Promise.all(distinct.map(describe))
  return new Map(described.flat().map((entry) => [entry.token.denom, entry]))
}

/** Those recipients that answer as a cw20. Only an address as long as `contract` can be a contract too. */
export async function queryTokenContracts({ rpc, chain }: Sources, recipients: string[], contract?: string) {
  const isLong = (address: string) => address.length - chain.bech32Prefix.length > 50
  const asked = [...new Set(recipients)]
    .filter((address) => isLong(address) || address.length === contract?.length)
    .slice(0, MAX_RECIPIENTS_ASKED)
  const tokens = await Promise.all(asked.map((denom) => queryToken(rpc, chain, { type: 'cw20', denom })))
  return tokens.filter(({ symbol }) => symbol !== null).map(({ denom }) => denom)
}
