import { selectorFamily, waitForAll } from 'recoil'
import { queryAllBalances } from '../core/chain/bank'
import type { ChainConfig } from '../core/chain/config'
import { queryCw20Balance, queryToken } from '../core/chain/tokens'
import { isAddress } from '../core/cosmos/address'
import type { Holding, TokenRef } from '../core/cosmos/token'
import { chainQuery, SIGNAL } from './chainQuery'
import { connectionAtom } from './connection'

const tokenQuery = chainQuery('token', ({ rpc, chain }, ref: TokenRef) => queryToken(rpc, chain, ref), {
  isFinal: () => true,
})

/** A token's symbol and decimals, and whether the deployment vouches for them. */
export function tokenSelector({ type, denom }: TokenRef) {
  return tokenQuery({ type, denom })
}

/** Every native coin that an address holds. */
export const nativeBalancesSelector = chainQuery(
  'nativeBalances',
  ({ rpc }, { address }: { address: string }) => queryAllBalances(rpc, address),
  SIGNAL,
)

/** An address's balance of a cw20, in base units. Null where the contract does not answer as a cw20. */
export const cw20BalanceSelector = chainQuery(
  'cw20Balance',
  ({ rpc }, { contractAddress, address }: { contractAddress: string; address: string }) =>
    queryCw20Balance(rpc, contractAddress, address),
  { isSignal: true },
)

/**
 * As many as fit in one batch of calls. Shipped chains list up to hundreds of cw20s, too many to ask a public
 * node about at every change.
 */
const MOST_WATCHED_CW20S = 10

function configuredCw20s(chain: ChainConfig): string[] {
  return chain.assets.map((asset) => asset.denom).filter((denom) => isAddress(denom))
}

const cw20sHeldAtFirstSelector = chainQuery(
  'cw20sHeldAtFirst',
  async ({ rpc, chain }, address: string) => {
    const contracts = configuredCw20s(chain)
    const balances = await Promise.all(contracts.map((contract) => queryCw20Balance(rpc, contract, address)))
    return contracts.filter((_, index) => (balances[index] ?? '0') !== '0')
  },
  { isFinal: () => true },
)

/**
 * What an address holds: all native coins, the given cw20s, and those cw20s of the config that it has any of.
 */
export const holdingsSelector = selectorFamily<Holding[], { address: string; cw20s: string[] }>({
  key: 'holdings',
  cachePolicy_UNSTABLE: { eviction: 'lru', maxSize: 8 },
  get:
    ({ address, cw20s }) =>
    ({ get }) => {
      const configured = configuredCw20s(get(connectionAtom).chain)
      const watched =
        configured.length > MOST_WATCHED_CW20S ? get(cw20sHeldAtFirstSelector(address)) : configured
      const contracts = [...new Set([...cw20s, ...watched])]
      const [coins, balances] = get(
        waitForAll([
          nativeBalancesSelector({ address }),
          waitForAll(contracts.map((contractAddress) => cw20BalanceSelector({ contractAddress, address }))),
        ]),
      )
      const held = [
        ...coins.map(({ denom, amount }) => ({ type: 'native' as const, denom, amount })),
        ...contracts.flatMap((denom, index) => {
          const amount = balances[index]
          return amount && (amount !== '0' || cw20s.includes(denom))
            ? [{ type: 'cw20' as const, denom, amount }]
            : []
        }),
      ]
      get(waitForAll(held.map(tokenSelector)))
      return held.map((item) => ({ token: get(tokenSelector(item)), amount: item.amount }))
    },
})
