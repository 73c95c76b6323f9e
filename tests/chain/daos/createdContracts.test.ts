import { snapshot_UNSTABLE } from 'recoil'
import { expect, test } from 'vitest'
import { createdContractsSelector } from '../../../src/actions/contracts/instantiate/createdAddresses'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { queryContractInfo } from '../../../src/core/chain/wasm'
import { connectionAtom } from '../../../src/state/connection'
import { QueryCache } from '../../../src/state/QueryCache'
import { createToken, testChain } from '../../support/testChain'

test('a new contract that the node did not know yet is asked for again', async () => {
  const chain = await testChain()
  const member = await chain.newAccount()
  const address = await createToken(member, chain.codeIds, { balances: [], owner: member.address })
  const node = createRpc({ chainId: chain.config.chainId, endpoints: [chain.rpcUrl] })

  let noSuchContract
  const recorder = { ...node, call: (method, params) => (noSuchContract = node.call(method, params)) }
  await queryContractInfo(recorder, member.address)
  let isLagging = true
  const rpc = { ...node, call: (method, params) => (isLagging ? noSuchContract : node.call(method, params)) }

  const cache = new QueryCache(rpc)
  const snapshot = snapshot_UNSTABLE(({ set }) => set(connectionAtom, { chain: chain.config, rpc, cache }))
  const created = { address, codeId: '1' }
  const first = await snapshot.getPromise(createdContractsSelector([created])).finally(snapshot.retain())
  expect(first).toEqual([created])

  isLagging = false
  const published = []
  cache.attach({ isOnScreen: () => true, notify: () => published.push(entry.state.value) })
  const [entry] = cache.wanted()
  await cache.refresh()
  expect(published).toMatchObject([[{ address, creator: member.address }]])
})
