import { QueryClient, setupStakingExtension } from '@cosmjs/stargate'
import { connectComet } from '@cosmjs/tendermint-rpc'
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Papa from 'papaparse'
import { expect, onTestFinished, test } from 'vitest'
import { initWasmdHome } from '../../../src/cli/realChain/initWasmdHome'
import { startWasmd } from '../../../src/cli/realChain/startWasmd'
import { upload } from '../../../src/devnet/seed/contracts'
import {
  DEV_ACCOUNTS,
  devChainConfig,
  devGenesisAccounts,
  MEMBERS_DAO_CONTRACTS,
  walletOf,
} from '../../../src/devnet/seed/devChain'
import { seedQuarter } from '../../../src/devnet/seed/seedQuarter'
import { connectSigner } from '../../../src/devnet/seed/signer'
import { describeInBrowser, openApp } from '../../support/browser'
import { contractSource } from '../../support/contractSource'
import { accessibilityFaults } from '../support/accessibility'
import { downloaded } from '../support/drafts'
import { button, connectAs, daoRoute, textOf } from '../support/member'

/** Long enough to be seen on the page, and short enough to wait for. */
const UNBONDING = '40s'

async function startQuarter() {
  const home = await mkdtemp(join(tmpdir(), 'docket-quarter-'))
  await initWasmdHome(home, await devGenesisAccounts({ hasStaking: true }))
  const path = join(home, 'config/genesis.json')
  const genesis = JSON.parse(await readFile(path, 'utf8'))
  genesis.app_state.staking.params.unbonding_time = UNBONDING
  await writeFile(path, JSON.stringify(genesis))
  const node = await startWasmd(home)
  onTestFinished(() => node.stop().then(() => rm(home, { recursive: true })))

  const source = await contractSource('wasmd')
  const member = await connectSigner(node.rpcUrl, await walletOf(DEV_ACCOUNTS[0].mnemonic))
  const ids = await upload(member, MEMBERS_DAO_CONTRACTS.map(source.bytecode))
  const codeIds = Object.fromEntries(MEMBERS_DAO_CONTRACTS.map((name, index) => [name, ids[index]]))
  return { member, ...(await seedQuarter(devChainConfig(node, [], codeIds), source)) }
}

describeInBrowser('a quarter’s work', () => {
  test('the treasury and the ledger equal the chain', async () => {
    const { member, config, dao, subDao, token, collection, grantee, staff, validator } = await startQuarter()
    const { client } = member
    const staking = QueryClient.withExtensions(
      await connectComet(config.rpc[0]),
      setupStakingExtension,
    ).staking
    const {
      entries: [unbonding],
    } = (await staking.unbondingDelegation(dao.core, validator)).unbond
    const page = await openApp({ chains: [config] }, daoRoute(config.chainId, dao.core, '/treasury'))
    const shows = (selector) => expect.poll(() => textOf(page.locator(selector)))
    const held = async (address, denom = 'ucosm') => BigInt((await client.getBalance(address, denom)).amount)
    const whole = (amount) => (Number(amount) / 1e6).toLocaleString('en', { maximumFractionDigits: 6 })

    await shows('[data-stake=unbonding]').toContain(`${whole(unbonding.balance)} STAKE`)
    expect(await page.locator('[data-stake=unbonding] time').getAttribute('datetime')).toBe(
      new Date(Number(unbonding.completionTime.seconds) * 1000).toISOString(),
    )
    await shows('[data-stake=staked]').toContain(
      `${whole((await staking.delegation(dao.core, validator)).delegationResponse.balance.amount)} STAKE`,
    )
    await shows('[data-stake=reward]:has-text("STAKE")').toMatch(/[1-9].* STAKE/)
    await shows('[data-token=ucosm]:not([data-sub-dao] *)').toBe(`${whole(await held(dao.core))} COSM`)
    await shows(`[data-token="${token}"]`).toContain('250 THANKS unverified')
    await shows(`[data-collection="${collection}"]`).toMatch(/Meetup Posters.*lisbon/)
    await shows(`[data-sub-dao="${subDao}"]`).toBe(`Events Team ${whole(await held(subDao))} COSM`)
    await shows('[data-vest]').toContain('6,000 COSM left of 6,000 COSM')
    await page.locator('[data-reconciled=true]').waitFor()

    const before = await held(grantee)
    await connectAs(page, { name: 'Outsider', address: grantee })
    await shows('[data-claim=vest]').toContain('1,500 COSM')
    expect(await accessibilityFaults(page)).toEqual([])
    await button(page, 'Claim').click()
    await shows('[data-claim=vest]').toContain('4,500 COSM left')
    // Less the fee.
    expect(Math.ceil(Number((await held(grantee)) - before) / 1e6)).toBe(1500)

    await page.getByRole('link', { name: 'Inbox' }).click()
    await connectAs(page, { name: 'Member 1', address: member.address })
    await shows('[data-inbox=claim] [data-claim=reward]').toContain('222.222222 COSM')
    await button(page, 'Claim').click()
    await page.locator('[data-inbox=claim]').waitFor({ state: 'detached' })
    await page.goBack()

    await expect
      .poll(async () => (await staking.delegatorUnbondingDelegations(dao.core)).unbondingResponses, {
        timeout: 60_000,
      })
      .toEqual([])
    await page.reload()
    await shows('[data-entry=unbonded]').toMatch(/\+100 STAKE.*Proposal A7/)
    await shows('[data-vest]').toContain('4,500 COSM left of 6,000 COSM')
    await page.locator('[data-reconciled=true]').waitFor()

    const rows = Papa.parse<Record<string, string>>((await downloaded(page, 'Export ledger (CSV)')).trim(), {
      header: true,
    }).data
    const sum = (denom) =>
      rows
        .filter((row) => row.token === denom)
        .reduce((total, row) => total + BigInt(row['base units']) * (row.direction === 'in' ? 1n : -1n), 0n)
    const { balance } = await client.queryContractSmart(token, { balance: { address: dao.core } })
    expect([sum('ucosm'), sum('stake'), sum(token)]).toEqual([
      await held(dao.core),
      await held(dao.core, 'stake'),
      BigInt(balance),
    ])
    expect(rows.filter(({ kind }) => kind === 'unexplained')).toEqual([])
    expect(rows.find(({ nft }) => nft === 'lisbon')).toMatchObject({
      direction: 'in',
      token: collection,
      name: 'Bruno',
    })
    expect(rows.find(({ kind }) => kind === 'stake')).toMatchObject({
      proposal: 'A2',
      'base units': '300000000',
    })
    const [paid] = await client.searchTx(`coin_received.receiver='${staff[0]}'`)
    expect(rows.filter(({ address }) => address === staff[0])).toMatchObject(
      ['A1', 'A6'].map((proposal) => ({
        proposal,
        name: 'Elif',
        'base units': '2400000000',
        transaction: paid.hash,
      })),
    )

    await page.getByRole('link', { name: 'Proposal A2' }).click()
    await expect
      .poll(() => textOf(page.getByRole('region', { name: 'Summary' })))
      .toMatch(/^(?!.*Others).*300 STAKE delegated/)
    await page.goto(page.url().replace(/A2$/, 'A8'))
    await shows('[data-history=changed]').toMatch(/Femi.*gets 2,100 COSM, and had 1,800 COSM/)
    await shows('[data-history=first]').toMatch(/First payment to this address.*Gita/)
    await page.getByRole('link', { name: 'Commons Fund' }).click()
    await page.getByRole('region', { name: 'Sub DAOs' }).getByRole('link').click()
    await page.getByText('Sub DAO of Commons Fund').waitFor()
  }, 400_000)
})
