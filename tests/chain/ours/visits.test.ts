import { afterAll, describe, expect, it } from 'vitest'
import { startSeededDevnet } from '../../../src/cli/startSeededDevnet'
import { NodeError } from '../../../src/core/chain/errors'
import { connect } from '../../../src/core/chain/rpc/connect'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { memoryCache } from '../../../src/core/history/Cache'
import { queryControl } from '../../../src/core/ours/queryOurs'
import { DEV_ACCOUNTS, walletOf } from '../../../src/devnet/seed/devChain'
import { msgExecute, msgSend } from '../../../src/devnet/seed/messages'
import { seedPositions } from '../../../src/devnet/seed/seedPositions'
import { connectSigner, transact } from '../../../src/devnet/seed/signer'
import { standInContracts } from '../../../src/devnet/seed/standInContracts'

// A chain of its own: the calls of a second visit depend on what else has happened on it.
const { seed, stop } = await startSeededDevnet(standInContracts)
afterAll(stop)
await seedPositions(seed)
const { core, token } = seed.membersDao
const node = connect(seed.config)
const { dao } = await lookUpDao(node, core)
const outsider = await connectSigner(seed.config.rpc[0], await walletOf(DEV_ACCOUNTS[3].mnemonic))

async function visit(options = {}, refuses = (_path) => false) {
  let [calls, queries] = [0, 0]
  const call = (method, params) => {
    calls++
    if (method === 'abci_query') queries++
    return refuses(params.path ?? method)
      ? Promise.reject(new NodeError('It timed out'))
      : node.call(method, params)
  }
  const { ours } = await queryControl({ ...node, call }, dao, { cache: memoryCache(), ...options })
  return { ...ours, calls, queries, allowance: ours.powers.find(({ kind }) => kind === 'allowance') }
}

it('the seed of npm start has a contract of ours, a position in it and a forgotten allowance', async () => {
  const { contracts, positions, allowance } = await visit({ positions: true })
  const bonds = contracts.find(({ label }) => label === 'Reviewer bonds')
  expect(positions).toMatchObject([
    { contract: bonds.address, putIn: [{ amount: '2000000000' }], cameBack: [] },
  ])
  expect(allowance).toMatchObject({
    holder: outsider.address,
    asset: token,
    since: 'A7',
    atStake: [{ amount: '5000000000' }],
  })
  expect(contracts[0].balances).toContainEqual({
    token: { type: 'native', denom: 'ucosm' },
    amount: '48750000000',
  })
})

describe('a second visit', () => {
  it('asks little again after others’ business, and gives the same', async () => {
    const cache = memoryCache()
    const first = await visit({ cache })
    await transact(outsider, [msgSend(outsider, outsider.address, [{ denom: 'ucosm', amount: '1' }])])
    const second = await visit({ cache })
    expect([second.contracts, second.powers]).toEqual([first.contracts, first.powers])
    expect(second.calls).toBeLessThanOrEqual(first.contracts.length + 12)
  })

  it('sees what an outsider has drawn meanwhile', async () => {
    const cache = memoryCache()
    await visit({ cache })
    await transact(outsider, [
      msgExecute(outsider, token, {
        transfer_from: { owner: core, recipient: outsider.address, amount: '1' },
      }),
    ])
    expect((await visit({ cache })).allowance.limit).toMatchObject([{ amount: '4999999999' }])
  })

  it('sees a change that the index learns of several blocks late', async () => {
    const cache = memoryCache()
    const before = BigInt((await visit({ cache })).allowance.limit[0].amount)
    const draw = { transfer_from: { owner: core, recipient: outsider.address, amount: '1' } }
    await transact(outsider, [msgExecute(outsider, token, draw)])
    await transact(outsider, [msgSend(outsider, outsider.address, [{ denom: 'ucosm', amount: '1' }])])
    const behind = (method, params) =>
      method === 'tx_search' ? Promise.resolve({ txs: [], total_count: '0' }) : node.call(method, params)
    await queryControl({ ...node, call: behind }, dao, { cache })
    expect((await visit({ cache })).allowance.limit).toMatchObject([{ amount: String(before - 1n) }])
  })

  it('asks nothing for each contract where no power is shown', async () => {
    const cache = memoryCache()
    const { contracts } = await visit({ cache })
    const [shown, unshown] = [await visit({ cache }), await visit({ cache, showsPowers: false })]
    // A block between the two visits costs one of them two headers.
    expect(shown.queries - unshown.queries).toBe(contracts.length)
  })

  it('asks again for what the node left unanswered', async () => {
    const cache = memoryCache()
    const first = await visit({ cache }, (path) => path.endsWith('GranterGrants'))
    expect(first.missed).toEqual([{ code: 'unanswered', subject: core, reason: 'It timed out' }])
    expect((await visit({ cache })).missed).toEqual([])
  })
})

it('fails, and gives no empty list, where the DAO’s own storage cannot be read', async () => {
  await expect(visit({}, (path) => path.endsWith('AllContractState'))).rejects.toThrow('It timed out')
})
