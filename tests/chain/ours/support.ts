import { createRpc, type Rpc } from '../../../src/core/chain/rpc/createRpc'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { memoryCache } from '../../../src/core/history/Cache'
import { queryControl } from '../../../src/core/ours/queryOurs'
import { testChain } from '../../support/testChain'

/** Visits a DAO's control again and again with one cache, and counts the calls of each visit. */
export function visitor(core: string) {
  const cache = memoryCache()
  return async (options = {}) => {
    const chain = await testChain()
    const node = createRpc({ chainId: chain.config.chainId, endpoints: [chain.rpcUrl] })
    const { dao } = await lookUpDao(node, core)
    let calls = 0
    const rpc: Rpc = { ...node, call: (method, params) => (calls++, node.call(method, params)) }
    const { ours, decisiveness } = await queryControl(rpc, dao, { cache, ...options })
    return { ...ours, decisiveness, calls }
  }
}

export const addressesOf = (contracts: { address: string }[]) =>
  contracts.map(({ address }) => address).sort()
