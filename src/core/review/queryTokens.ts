import { distinctBy } from '../cosmos/distinctBy'
import { queryAllBalances, querySupply } from '../chain/bank'
import type { ChainConfig } from '../chain/config'
import type { FetchFact } from '../chain/gaps'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryCw20Balance, queryToken } from '../chain/tokens'
import { askContract } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { integerAt } from '../cosmos/readJson'
import { sameToken, type TokenRef, undescribedToken } from '../cosmos/token'
import { queryVouchedTokens } from '../names/daoNames'
import { vouchFor } from '../names/vouchFor'
import type { BalanceChange } from './effects/Effects'
import { findMints } from './effects/findMints'
import { newDeposits } from './governance/predictGovernance'
import type { Facts, HeldToken } from './Review'

/**
 * `before` asks as of the baseline, and is absent where the node does not have that state. `earlier` is what
 * moved between the baseline and a past execution.
 */
export type Sources = {
  chain: ChainConfig
  fetchFact: FetchFact
  before?: FetchFact
  earlier?: BalanceChange[]
}

const distinct = (refs: TokenRef[]) => distinctBy(refs, ({ denom }) => denom)

/**
 * Describes tokens, with what the sender has of each. `others` are contracts that said that they are no cw20.
 */
export async function queryTokens(
  { chain, fetchFact, before, earlier = [] }: Sources,
  refs: TokenRef[],
  { sender, dao }: Facts,
): Promise<{ tokens: Facts['tokens']; others: string[] }> {
  const others: string[] = []

  async function describe(ref: TokenRef): Promise<HeldToken[]> {
    const { type, denom } = ref
    const [token, held] = await Promise.all([
      fetchFact({ code: 'token', subject: denom }, (rpc) => queryToken(rpc, chain, ref)),
      (before ?? fetchFact)({ code: 'balance', subject: denom }, async (rpc) => {
        if (type === 'cw20') return queryCw20Balance(rpc, denom, sender)
        return (await queryAllBalances(rpc, sender)).find((coin) => coin.denom === denom)?.amount ?? '0'
      }),
    ])
    if (held === null && token?.symbol === null) {
      others.push(denom)
      return []
    }
    const moved = earlier.find((one) => one.address === sender && sameToken(one.token, ref))?.delta ?? 0
    const atStart = before && held ? String(BigInt(held) + BigInt(moved)) : undefined
    return [{ token: token ?? undescribedToken(ref), held: atStart }]
  }
  const described = (await Promise.all(distinct(refs).map(describe))).flat()
  const isDoubted = described.some(({ token }) => !token.verified && token.symbol !== null)
  const vouched =
    dao && isDoubted ? await fetchFact({ code: 'vouched' }, (rpc) => queryVouchedTokens(rpc, dao)) : []
  const entries = described.map(
    ({ token, held }) => [token.denom, { token: vouchFor(token, vouched ?? [], chain), held }] as const,
  )
  return { tokens: new Map(entries), others }
}

/**
 * The supply of each token that is minted, or that becomes a deposit. A contract that is no cw20 is left out.
 */
export async function querySupplies({ chain, before }: Sources, facts: Facts): Promise<Facts['supplies']> {
  const refs = distinct([...findMints(facts), ...newDeposits(facts)].map(({ token }) => token))
  const entries = refs.map((ref) =>
    before?.({ code: 'supply', subject: ref.denom }, async (rpc) => {
      const [token, amount] = await Promise.all([queryToken(rpc, chain, ref), supplyOf(rpc, ref)])
      return amount === undefined ? [] : [[ref.denom, { token, amount }] as const]
    }),
  )
  return Object.fromEntries((await Promise.all(entries)).flatMap((entry) => entry ?? []))
}

async function supplyOf(rpc: Rpc, { type, denom }: TokenRef): Promise<string | undefined> {
  if (type === 'native') return querySupply(rpc, denom)
  const info = isAddress(denom) ? await askContract(rpc, denom, { token_info: {} }) : null
  return integerAt(info, 'total_supply')?.toString()
}
