import { queryAllBalances } from '../chain/bank'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryCw20Balance } from '../chain/tokens'
import { queryListedCw20s, queryProfile, querySubDaos } from '../daos/coreLists'
import { inBatches } from '../history/inBatches'
import type { Balance } from './queryTreasury'

/**
 * The most cw20s that are read for a sub DAO, since anyone can lengthen its list. Its own
 * treasury page has them all.
 */
const MOST_CW20S = 10

/** Listing a DAO gives no power over it: `isControlled` is true only where the parent is its admin. */
type SubDaoFunds = {
  address: string
  name: string
  isControlled: boolean
  balances: Balance[]
  hasMore: boolean
}

export async function querySubDaoFunds(rpc: Rpc, parent: string): Promise<SubDaoFunds[]> {
  return inBatches(await querySubDaos(rpc, parent), async (address) => {
    const [profile, coins, listed] = await Promise.all([
      queryProfile(rpc, address),
      queryAllBalances(rpc, address),
      queryListedCw20s(rpc, address),
    ])
    const contracts = [...new Set(listed)]
    const cw20s = contracts.slice(0, MOST_CW20S).map(async (denom): Promise<Balance> => ({
      token: { type: 'cw20', denom },
      amount: await queryCw20Balance(rpc, denom, address),
    }))
    const native = coins.map(({ denom, amount }): Balance => ({ token: { type: 'native', denom }, amount }))
    const balances = [...native, ...(await Promise.all(cw20s))].filter(({ amount }) => amount !== '0')
    return {
      address,
      name: profile?.name ?? '',
      isControlled: profile?.admin === parent,
      balances,
      hasMore: contracts.length > MOST_CW20S,
    }
  })
}
