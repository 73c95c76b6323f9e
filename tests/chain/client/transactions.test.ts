import { expect, test } from 'vitest'
import { contractEvents, eventAttribute } from '../../../src/core/chain/events'
import { simulate } from '../../../src/core/chain/simulate'
import { searchContractTxs } from '../../../src/core/chain/search'
import { queryTx } from '../../../src/core/chain/transactions'
import { cosmosMsgToProto } from '../../../src/core/cosmos/cosmosMsgToProto'
import { msgPropose } from '../../../src/devnet/seed/proposals'
import {
  bankSend,
  createMembersDao,
  execute,
  msgExecute,
  propose,
  transact,
  vote,
  wasmExecute,
} from '../../support/testChain'
import { behindProxy, chain, connectedMember, indexingOff, rpcTo } from './setup'

const rpc = rpcTo([chain.rpcUrl])
const member = await chain.newAccount()

test('finds the transaction that executed a proposal', async () => {
  const dao = await createMembersDao(member, chain.codeIds)
  const id = await propose(member, dao)
  await vote(member, dao, id)
  const { transactionHash: hash, height, gasUsed } = await execute(member, dao, id)
  const found = await searchContractTxs(rpc, dao.proposalModule, {
    action: 'execute',
    proposal_id: String(id),
  })
  expect(found).toMatchObject([{ hash, height, code: 0, gasUsed: Number(gasUsed) }])
  expect(await queryTx(rpc, hash)).toEqual(found?.[0])
  expect(await queryTx(rpc, 'AB'.repeat(32))).toBeNull()
})

test('attributes count only within one event of the contract, whatever their text', async () => {
  const dao = await createMembersDao(member, chain.codeIds)
  const awkward = "it's' OR tx.height>'0"
  const ballot = { vote: { proposal_id: 1, vote: 'yes', rationale: awkward } }
  const messages = [
    msgPropose(member, dao, {}),
    msgPropose(member, dao, {}),
    msgExecute(member, dao.proposalModule, ballot),
  ]
  const { transactionHash: hash } = await transact(member, messages)
  const search = (attributes, contract = dao.proposalModule) => searchContractTxs(rpc, contract, attributes)
  expect(await search({ action: 'vote', rationale: awkward })).toMatchObject([{ hash }])
  expect(await search({ action: 'vote', proposal_id: '2' })).toEqual([])
  expect(await search({ action: awkward })).toEqual([])
  expect(await search({ [awkward]: 'vote' })).toEqual([])
  expect(await search({}, awkward)).toEqual([])
})

test('a search reads every page', async () => {
  const authors = await chain.newAccounts(4)
  const members = authors.map(({ address }) => ({ addr: address, weight: 1 }))
  const dao = await createMembersDao(member, chain.codeIds, { members })
  await chain.newAccount()
  for (let round = 0; round < 8; round++) await Promise.all(authors.map((author) => propose(author, dao)))
  const found = await searchContractTxs(rpc, dao.proposalModule, { action: 'propose' })
  expect(new Set(found?.map(({ hash }) => hash)).size).toBe(32)
})

test('with indexing off, a search is null and not empty', async () => {
  const { rpc: unindexed } = await behindProxy({ rewrite: indexingOff })
  expect(
    await searchContractTxs(unindexed, chain.membersDao.proposalModule, { action: 'execute' }),
  ).toBeNull()
})

test.each(['0.37.15', '0.38.21', '1.0.1', ''])(
  'an id is read from events, with version "%s" and no log',
  async (version) => {
    const { member: author, send, proxy } = await connectedMember()
    proxy.rules.rewrite = ({ method }, { result }) => {
      if (method === 'status') result.node_info.version = version
      if (method === 'tx' && result) result.tx_result.log = version ? '' : undefined
    }
    const [first, second] = [
      await createMembersDao(author, chain.codeIds),
      await createMembersDao(author, chain.codeIds),
    ]
    const proposal = ({ proposalModule }) =>
      wasmExecute(proposalModule, { propose: { title: 'T', description: '', msgs: [] } })
    const { tx } = await send([proposal(first), proposal(first), proposal(second)])
    const ids = ({ proposalModule }) =>
      contractEvents(tx.events, proposalModule).map((event) => eventAttribute(event, 'proposal_id'))
    expect([ids(first), ids(second)]).toEqual([['1', '2'], ['1']])
  },
)

test('simulates as a contract with no wallet, and says which message fails', async () => {
  const { core, proposalModule } = chain.membersDao
  const spend = (amount) =>
    cosmosMsgToProto(
      wasmExecute(core, { execute_proposal_hook: { msgs: [bankSend(member.address, amount, 'ucosm')] } }),
      proposalModule,
    )
  const { gasUsed, events } = await simulate(rpc, [spend('1'), spend('2')])
  expect(gasUsed).toBeGreaterThan(50_000)
  const transfers = events.filter(
    (event) => event.type === 'transfer' && eventAttribute(event, 'sender') === core,
  )
  expect(
    transfers.map((event) => [eventAttribute(event, 'msg_index'), eventAttribute(event, 'amount')]),
  ).toEqual([
    ['0', '1ucosm'],
    ['1', '2ucosm'],
  ])
  await expect(simulate(rpc, [spend('1'), spend('9'.repeat(30))])).rejects.toMatchObject({
    log: expect.stringContaining('message index: 1'),
    message: expect.stringMatching(/^spendable balance .* insufficient funds$/),
  })
})
