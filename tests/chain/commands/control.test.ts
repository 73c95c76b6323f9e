import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, it } from 'vitest'
import { run } from '../../../src/cli/control/controlCommand'
import { createWatcher } from '../../../src/cli/watch/createWatcher'
import { connect } from '../../../src/core/chain/rpc/connect'
import { optionsFor } from '../../../src/headless/review'
import { msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { tempDir } from '../../cli/fixtures'
import { file, runOnChain } from '../../support/command'
import {
  createMembersDao,
  execute,
  propose,
  vote,
  instantiate,
  msgExecute,
  testChain,
  transact,
  wasmExecute,
} from '../../support/testChain'

const chain = await testChain()

/** A DAO that mints a token whose code a maintainer can replace. */
async function daoWithToken(label = 'Credit') {
  const [member, maintainer] = await chain.newAccounts(2)
  const dao = await createMembersDao(member, chain.codeIds)
  const msg = {
    name: 'Credit',
    symbol: 'CRED',
    decimals: 6,
    initial_balances: [],
    mint: { minter: dao.core },
  }
  const token = await instantiate(maintainer, {
    codeId: chain.codeIds['cw20-base'],
    label,
    admin: maintainer.address,
    msg,
  })
  const pass = async (...msgs) => {
    const id = await propose(member, dao, { msgs })
    await vote(member, dao, id)
    await execute(member, dao, id)
  }
  await pass(wasmExecute(token, { mint: { recipient: dao.core, amount: '9000000' } }))
  const approve = (amount) =>
    pass(wasmExecute(token, { increase_allowance: { spender: member.address, amount } }))
  return { member, maintainer, dao, token, approve }
}

describe('cw-docket control', async () => {
  const { member, maintainer, dao, token, approve } = await daoWithToken('[Credit](http://x)')
  await approve('2500000')
  const control = (...args) => runOnChain(run, [dao.core, ...args])

  it('prints each power under its holder, with a label as plain text', async () => {
    const { code, text } = await control()
    expect(code).toBe(0)
    expect(text).toContain(
      `- ${maintainer.address}\n  - Can replace the code of \`[Credit](http://x)\` (${token}).`,
    )
    expect(text).toContain(
      `- ${member.address}\n  - Can take up to \`2.5 CRED (${token})\` from Test DAO (${dao.core}).`,
    )
    expect(text).toContain('Since proposal A2.')
    expect(text).toMatch(/## Can we still decide\?\n\nOnly just\. Those who voted lately hold 100%/)
  })

  it('exits 0 against its own output, and 2 once a power has changed', async () => {
    const first = await control('--json')
    expect(first).toMatchObject({ version: 1, dao: dao.core, chainId: chain.config.chainId })
    const earlier = file('earlier.json', first.text)
    expect(await control('--against', earlier)).toMatchObject({
      code: 0,
      text: expect.stringContaining('Nothing differs.'),
    })

    await approve('1')
    await transact(maintainer, [msgUpdateAdmin(maintainer, token, member.address)])
    const { code, differences } = await control('--json', '--against', earlier)
    expect(code).toBe(2)
    expect(differences.map(({ kind }) => kind)).toEqual(['admin', 'powerAdded', 'powerGrown', 'powerGone'])
  })

  it.each([
    ['Markdown', () => '# Control of a DAO', /Cannot use .*must be an output of cw-docket control --json/],
    ['another DAO’s', () => ({ version: 1, dao: token, chainId: chain.config.chainId }), /about another DAO/],
    [
      'a cut',
      () => ({ version: 1, dao: dao.core, chainId: chain.config.chainId, contracts: [] }),
      /powers is missing/,
    ],
  ])('refuses %s output to compare with', async (_, content, failure) => {
    expect(await control('--against', file('bad.json', content()))).toMatchObject({
      code: 1,
      failure: expect.stringMatching(failure),
    })
  })
})

describe('an earlier output with an emptied address', async () => {
  const { dao } = await daoWithToken()
  const { text } = await runOnChain(run, [dao.core, '--json'])

  it.each([
    ['contracts', 'address'],
    ['contracts', 'admin'],
    ['powers', 'holder'],
    ['powers', 'over'],
  ])('is refused, in %s at %s', async (list, field) => {
    const earlier = JSON.parse(text)
    earlier[list][0][field] = ''
    expect(await runOnChain(run, [dao.core, '--against', file('bad.json', earlier)])).toMatchObject({
      code: 1,
      failure: expect.stringContaining(`${list}.0`),
    })
  })
})

describe('cw-docket watch', () => {
  function watcherOf(dao, path = join(tempDir(), 'record.json')) {
    const client = { chain: chain.config, rpc: connect(chain.config) }
    const said = []
    const tell = async (lines, proposal) => void (proposal || said.push(...lines))
    const look = createWatcher({ client, address: dao.core, path, options: optionsFor(client, []), tell })
    return async () => (await look(), said.splice(0))
  }

  it('tells once of a power that a proposal gave, and not of its use', async () => {
    const { member, dao, token, approve } = await daoWithToken()
    const look = watcherOf(dao)
    expect(await look()).toEqual([])
    await approve('5000000')
    expect(await look()).toEqual([
      'Test DAO: control changed',
      expect.stringContaining(`  By A2: New power of ${member.address}: Can take up to 5 CRED`),
    ])
    await transact(member, [
      msgExecute(member, token, {
        transfer_from: { owner: dao.core, recipient: member.address, amount: '1' },
      }),
    ])
    expect(await look()).toEqual([])
  })

  it('says that no proposal changed the code and the admin, also when one called the contract meanwhile', async () => {
    const { maintainer, dao, token, approve } = await daoWithToken()
    const path = join(tempDir(), 'record.json')
    await watcherOf(dao, path)()
    const [codeId, next] = [await chain.uploadAgain('cw20-base'), await chain.newAccount([])]
    await approve('1')
    await maintainer.client.migrate(maintainer.address, token, codeId, {}, 2)
    await transact(maintainer, [msgUpdateAdmin(maintainer, token, next.address)])
    expect(await watcherOf(dao, path)()).toEqual([
      'Test DAO: control changed without a proposal',
      `  NO PROPOSAL DID THIS: The code of Credit (${token}) went from ${chain.codeIds['cw20-base']} to ${codeId}.`,
      `  NO PROPOSAL DID THIS: The admin of Credit (${token}) went from ${maintainer.address} to ${next.address}.`,
      expect.stringContaining(`  NO PROPOSAL DID THIS: New power of ${next.address}: Can replace the code`),
      expect.stringContaining('  By A2: New power'),
    ])
  })

  it('tells of a change when a proposal that it knew can no longer be read', async () => {
    const { member, maintainer, dao, token } = await daoWithToken()
    const path = join(tempDir(), 'record.json')
    await watcherOf(dao, path)()
    const record = JSON.parse(readFileSync(path, 'utf8'))
    record.control.executed.push('B1')
    writeFileSync(path, JSON.stringify(record))
    await transact(maintainer, [msgUpdateAdmin(maintainer, token, member.address)])
    expect(await watcherOf(dao, path)()).toContain('Test DAO: control changed without a proposal')
  })

  it('opens a record from before it watched control, and keeps what that says', async () => {
    const { dao } = await daoWithToken()
    const path = join(tempDir(), 'record.json')
    const proposals = { A9: { startHeight: 3, status: 'open', verdict: 'clear' } }
    writeFileSync(path, JSON.stringify({ version: 1, proposals }))
    expect(await watcherOf(dao, path)()).toEqual([])
    expect(JSON.parse(readFileSync(path, 'utf8'))).toMatchObject({
      version: 1,
      proposals,
      control: { executed: ['A1'] },
    })
  })
})
