import { eventAttribute } from '../../core/chain/events'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { queryCw20Balance } from '../../core/chain/tokens'
import { search, TXS } from '../../core/chain/search'
import { isAddress } from '../../core/cosmos/address'
import { lookUpDao } from '../../core/daos/lookUpDao'
import { queryVotingLinks } from '../../core/daos/registry'
import { chainQuery } from '../../state/chainQuery'
import { recentDaos } from '../home/recentDaos'

const MOST_DAOS = 10
const MOST_CONTRACTS = 40
const MOST_TRANSACTIONS = 30

/**
 * The cw20s that an account holds, as far as they can be found: no chain keeps a list. It looks at the tokens
 * of the DAOs that this site or browser knows, and at the account's latest transfers and new contracts.
 */
export const accountCw20sSelector = chainQuery(
  'accountCw20s',
  async ({ rpc, chain }, address: string) => {
    if (!isAddress(address)) return []
    const visited = recentDaos().flatMap((dao) => (dao.chainId === chain.chainId ? [dao.address] : []))
    const daos = [...new Set([...visited, ...chain.daos])].slice(0, MOST_DAOS)
    // Each of these is only a hint, so one that fails must not lose the others.
    const leads = await Promise.allSettled([
      ...daos.map((dao) => tokenOf(rpc, dao)),
      contractsIn(rpc, `wasm.to='${address}'`),
      contractsIn(rpc, `message.sender='${address}'`),
    ])
    const contracts = [
      ...new Set(leads.flatMap((lead) => (lead.status === 'fulfilled' ? lead.value : []))),
    ].slice(0, MOST_CONTRACTS)
    const balances = await Promise.all(contracts.map((contract) => queryCw20Balance(rpc, contract, address)))
    return contracts.filter((_, index) => (balances[index] ?? '0') !== '0')
  },
  { isFinal: () => true },
)

async function tokenOf(rpc: Rpc, address: string): Promise<string[]> {
  const { dao } = await lookUpDao(rpc, address)
  const token = dao && (await queryVotingLinks(rpc, dao.votingModule)).token
  return token ? [token] : []
}

async function contractsIn(rpc: Rpc, query: string): Promise<string[]> {
  const found = await search(rpc, TXS, query, { most: MOST_TRANSACTIONS })
  return (found?.items ?? [])
    .flatMap(({ events }) => events)
    .filter((event) => event.type === 'instantiate' || (event.type === 'wasm' && eventAttribute(event, 'to')))
    .flatMap((event) => eventAttribute(event, '_contract_address') ?? [])
}
