import { snapshot_UNSTABLE } from 'recoil'
import { expect, test } from 'vitest'
import { createdContractsSelector } from '../../src/actions/contracts/instantiate/createdAddresses'
import { createRpc } from '../../src/core/chain/rpc/createRpc'
import { queryContractInfo } from '../../src/core/chain/wasm'
import { connectionAtom } from '../../src/state/connection'
import { LiveQueries } from '../../src/state/LiveQueries'
import { createToken, testChain } from '../support/testChain'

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

  const live = new LiveQueries(rpc)
  const snapshot = snapshot_UNSTABLE(({ set }) => set(connectionAtom, { chain: chain.config, rpc, live }))
  const created = { address, codeId: '1' }
  const first = await snapshot.getPromise(createdContractsSelector([created])).finally(snapshot.retain())
  expect(first).toEqual([created])

  isLagging = false
  const published = []
  await live.settled()
  await live.refresh({ isOnScreen: () => true, publish: (_, value) => published.push(value), forget() {} })
  expect(published).toMatchObject([[{ address, creator: member.address }]])
})
