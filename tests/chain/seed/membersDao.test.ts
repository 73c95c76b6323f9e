import { describe, expect, it } from 'vitest'
import { parseConfig } from '../../../src/core/chain/config'
import { addressOf, walletOf } from '../../../src/devnet/seed/devChain'
import {
  createMembersDao,
  createToken,
  execute,
  propose,
  testChain,
  toBinary,
  vote,
} from '../../support/testChain'

const chain = await testChain()
const { client, config, membersDao } = chain
const addresses = await Promise.all(
  config.devAccounts.map(async ({ mnemonic }) => addressOf(await walletOf(mnemonic))),
)

async function proposalsOf(dao) {
  const { proposals } = await client.queryContractSmart(dao.proposalModule, { list_proposals: {} })
  return proposals.map(({ proposal }) => proposal)
}

describe('the seed', () => {
  it('gives a valid config, with the members DAO first and funded accounts', async () => {
    expect(parseConfig({ chains: [config] }).chains).toEqual([config])
    expect(config.daos).toHaveLength(chain.hasRealContracts ? 2 : 1)
    expect(config.daos[0]).toBe(membersDao.core)
    expect(config.devAccounts.map(({ name }) => name)).toEqual([
      'Member 1',
      'Member 2',
      'Member 3',
      'Outsider',
    ])
    for (const address of addresses) {
      expect(BigInt((await client.getBalance(address, 'ucosm')).amount)).toBeGreaterThan(900_000_000_000n)
    }
  })

  it('asks for no deposit, and gives no member a majority', async () => {
    const policy = await client.queryContractSmart(membersDao.proposalModule, {
      proposal_creation_policy: {},
    })
    expect(policy).toEqual({ anyone: {} })
    const powers = await Promise.all(
      addresses.map((address) =>
        client.queryContractSmart(membersDao.core, { voting_power_at_height: { address } }),
      ),
    )
    expect(powers.map(({ power }) => power)).toEqual(['40', '35', '25', '0'])
  })

  it('fills the treasury, less what the executed proposal paid', async () => {
    expect((await client.getBalance(membersDao.core, 'ucosm')).amount).toBe('48750000000')
    expect((await client.getBalance(membersDao.core, 'ugrant')).amount).toBe('750000')
    expect(await client.queryContractSmart(membersDao.core, { cw20_balances: {} })).toEqual([
      { addr: membersDao.token, balance: '20000000000' },
    ])
  })

  it('leaves a proposal in each state, the open one for many days', async () => {
    const proposals = await proposalsOf(membersDao)
    expect(proposals.map(({ status }) => status)).toEqual([
      'executed',
      'execution_failed',
      'rejected',
      'passed',
      'open',
      'open',
    ])
    const expiresAt = Number(BigInt(proposals[4].expiration.at_time) / 1_000_000n)
    expect((expiresAt - Date.now()) / 86_400_000).toBeGreaterThan(13)
  })

  it('makes the DAO the admin of itself and of its token', async () => {
    expect((await client.getContract(membersDao.core)).admin).toBe(membersDao.core)
    expect((await client.getContract(membersDao.token)).admin).toBe(membersDao.core)
  })
})

describe('the builders', () => {
  it('make a DAO whose members pass a migration together', async () => {
    const [first, second] = await chain.newAccounts(2)
    const members = [first, second].map(({ address }) => ({ addr: address, weight: 1 }))
    const dao = await createMembersDao(first, chain.codeIds, { members })
    const token = await createToken(first, chain.codeIds, { balances: [], owner: dao.core })
    const codeId = await chain.uploadAgain('cw20-base')
    const migrate = { contract_addr: token, new_code_id: codeId, msg: toBinary({}) }

    const id = await propose(first, dao, { msgs: [{ wasm: { migrate } }] })
    await vote(first, dao, id)
    expect((await proposalsOf(dao))[0].status).toBe('open')
    await vote(second, dao, id)
    await execute(second, dao, id)

    expect(codeId).not.toBe(chain.codeIds['cw20-base'])
    expect((await client.getContract(token)).codeId).toBe(codeId)
  })

  it('store a contract once, on first use', async () => {
    const id = await chain.codeId('cw1-whitelist')
    expect(Object.values(chain.codeIds).filter((other) => other === id)).toHaveLength(1)
    expect(await chain.codeId('cw1-whitelist')).toBe(id)
    await expect(chain.codeId('cw-absent')).rejects.toThrow('There is no bytecode for "cw-absent"')
  })
})
