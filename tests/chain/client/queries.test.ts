import { expect, test } from 'vitest'
import { queryAllBalances, queryDenomMetadata } from '../../../src/core/chain/bank'
import { queryBlockTime, queryLatestBlock } from '../../../src/core/chain/blocks'
import { QueryError } from '../../../src/core/chain/errors'
import { queryPage } from '../../../src/core/chain/paging'
import {
  queryCodeChecksum,
  queryContractInfo,
  queryContractSmart,
  queryContractVersion,
} from '../../../src/core/chain/wasm'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { msgSend } from '../../../src/devnet/seed/messages'
import { msgPropose } from '../../../src/devnet/seed/proposals'
import { createMembersDao, instantiate, transact } from '../../support/testChain'
import { behindProxy, chain, nodeRefusal, queryRefusal, rpcTo } from './setup'

const rpc = rpcTo([chain.rpcUrl])
const { core, proposalModule } = chain.membersDao
const member = await chain.newAccount()

test('describes a contract and its code as a stock client does', async () => {
  const { codeId, creator, admin, label } = await chain.client.getContract(core)
  expect(await queryContractInfo(rpc, core)).toEqual({
    codeId: String(codeId),
    creator,
    admin: admin ?? null,
    label,
  })
  expect(await queryCodeChecksum(rpc, String(codeId))).toBe(
    (await chain.client.getCodeDetails(codeId)).checksum,
  )
})

test('what does not exist is null', async () => {
  expect(await queryContractInfo(rpc, member.address)).toBeNull()
  expect(await queryContractVersion(rpc, member.address)).toBeNull()
  expect(await queryDenomMetadata(rpc, 'unheardof')).toBeNull()
  for (const codeId of ['999999', '0', '18446744073709551617', 'one']) {
    expect(await queryCodeChecksum(rpc, codeId)).toBeNull()
  }
})

test('an older chain gives checksums, and a contract with no stored version is asked for it', async () => {
  const { rpc: older } = await behindProxy({
    rewrite({ params: { path } }) {
      if (path?.endsWith('/CodeInfo')) return queryRefusal(6, 'unknown query path: unknown request')
      if (path?.endsWith('/RawContractState')) return { result: { response: { code: 0, value: null } } }
    },
  })
  expect(await queryCodeChecksum(older, '1')).toBe((await chain.client.getCodeDetails(1)).checksum)
  expect(await queryContractVersion(older, core)).toEqual({ contract: 'dao-dao-core', version: '2.6.0' })
})

test.each([
  ['noSuchContract', member.address, { config: {} }],
  ['unknownVariant', core, { nonsense: {} }],
  ['notFound', proposalModule, { proposal: { proposal_id: 999999 } }],
])('tells a refusal of the kind %s, with no Go in its message', async (kind, address, query) => {
  const error = await queryContractSmart(rpc, address, query).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(QueryError)
  expect(error.kind, error.log).toBe(kind)
  expect(error.message).not.toMatch(/\.go:|rpc error|wasm contract failed|unknown request/)
})

test('a contract gives every digit of a large number', async () => {
  const members = parseJson(`[{"addr":"${member.address}","weight":9007199254740993}]`)
  const group = await instantiate(member, {
    codeId: chain.codeIds['cw4-group'],
    label: 'Heavy',
    msg: { members },
  })
  expect(stringifyJson(await queryContractSmart(rpc, group, { total_weight: {} }))).toBe(
    '{"weight":9007199254740993}',
  )
})

test('reads balances now and at a past height', async () => {
  const payee = await chain.newAccount([])
  const coins = [
    { denom: 'ucosm', amount: '3' },
    { denom: 'ugrant', amount: '4' },
  ]
  const { height } = await transact(member, [msgSend(member, payee.address, coins)])
  expect(await queryAllBalances(rpc, payee.address)).toEqual(coins)
  expect(await queryAllBalances(rpc, payee.address, height - 1)).toEqual([])
})

test('a page of 30 large proposals is halved until it fits in the query gas', async () => {
  const dao = await createMembersDao(member, chain.codeIds)
  const proposal = msgPropose(member, dao, { description: 'x'.repeat(28_000) })
  for (let round = 0; round < 3; round++) await transact(member, Array(10).fill(proposal))
  const limits: number[] = []
  const page = await queryPage(30, (limit) => {
    limits.push(limit)
    return queryContractSmart(rpc, dao.proposalModule, { reverse_proposals: { limit } })
  })
  expect(limits).toEqual([30, 15])
  expect(page.proposals).toHaveLength(15)
})

test('halving ends at a page of one', async () => {
  const { proxy, rpc: starved } = await behindProxy({
    rewrite: ({ method }) =>
      method === 'abci_query' ? queryRefusal(6, 'out of gas in location: wasm') : undefined,
  })
  const page = queryPage(30, (limit) =>
    queryContractSmart(starved, proposalModule, { reverse_proposals: { limit } }),
  )
  await expect(page).rejects.toMatchObject({ kind: 'outOfGas' })
  const asked = proxy
    .calls('abci_query')
    .map(({ params }) => /"limit":(\d+)/.exec(String(Buffer.from(params.data, 'hex')))?.[1])
  expect(asked).toEqual(['30', '15', '7', '3', '1'])
})

test('gives the time of a block, also on a node that has no header method', async () => {
  const { height, time } = await queryLatestBlock(rpc)
  expect(time).toBe(Date.parse((await chain.client.getBlock(height)).header.time))
  expect(await queryBlockTime(rpc, height)).toBe(time)
  const missing = { error: { code: -32601, message: 'Method not found' } }
  const { rpc: older } = await behindProxy({
    rewrite: ({ method }) => (method === 'header' ? missing : undefined),
  })
  expect(await queryBlockTime(older, height)).toBe(time)
})

test('on a pruned node a block has no time, and proposals still read', async () => {
  const { rpc: pruned } = await behindProxy({
    rewrite({ method, params }) {
      if (method === 'header') return nodeRefusal('height 2 is not available, lowest height is 900')
      if (params.height) return queryRefusal(18, 'failed to load state at height 2; version does not exist')
    },
  })
  const query = { proposal: { proposal_id: 1 } }
  expect(await queryBlockTime(pruned, 2)).toBeNull()
  await expect(queryContractSmart(pruned, proposalModule, query, 2)).rejects.toMatchObject({ kind: 'pruned' })
  expect(await queryContractSmart(pruned, proposalModule, query)).toMatchObject({ id: 1 })
})
