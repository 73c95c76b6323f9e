import { expect, test } from 'vitest'
import { chain, createNftDao } from '../../chain/daos/fixtures'
import { describeInBrowser, openApp } from '../../support/browser'
import { createStakedDao, propose } from '../../support/testChain'
import { box, button, connectAs, daoRoute, textOf } from '../support/member'

const accounts = await chain.newAccounts(2)
const [founder, holder] = accounts
const unstaking_duration = { height: 1 }

async function openAs(account, dao) {
  const page = await openApp(
    { chains: [chain.configFor(accounts, [dao])] },
    daoRoute(chain.config.chainId, dao),
  )
  await connectAs(page, account)
  return { page, panel: page.getByRole('region', { name: 'Your stake' }) }
}

describeInBrowser('staking', () => {
  test('a holder stakes, can vote only on what opens afterwards, unstakes and claims', async () => {
    const dao = await createStakedDao(founder, chain.codeIds, {
      holders: [
        { signer: founder, balance: '90000000', staked: '90000000' },
        { signer: holder, balance: '10000000', staked: '0' },
      ],
      token: { unstaking_duration },
    })
    await propose(founder, dao, { title: 'Earlier' })
    const { page, panel } = await openAs(holder, dao.core)

    await box(panel, 'Amount').fill('10.5')
    await button(panel, 'Stake').click()
    await panel.getByText('more than your wallet holds').waitFor()
    await box(panel, 'Amount').fill('7.5')
    await button(panel, 'Stake').click()
    await expect.poll(() => textOf(panel)).toMatch(/In your wallet 2\.5 GOV.*Staked 7\.5 GOV/)
    await expect.poll(() => textOf(page.getByRole('region', { name: 'Members' }))).toContain('7.5 7.69%')

    await propose(founder, dao, { title: 'Later' })
    await page.getByRole('link', { name: 'Earlier' }).click()
    await page.getByText(/You cannot vote: you had no voting power at block \d+/).waitFor()
    expect(await button(page, 'Vote yes').count()).toBe(0)
    await page.goBack()
    await page.getByRole('link', { name: 'Later' }).click()
    await page.getByText('Your voting power is 7.5').waitFor()
    await button(page, 'Vote yes').click()
    await page.getByText('Your vote: Yes').waitFor()

    await page.goBack()
    await button(panel, 'Use all that is staked').click()
    await button(panel, 'Unstake').click()
    await button(panel, 'Claim').waitFor()
    await button(panel, 'Claim').click()
    await expect.poll(() => textOf(panel)).toMatch(/In your wallet 10 GOV.*Staked 0 GOV/)
  })

  test('what was unstaked is claimed from the inbox', async () => {
    const dao = await createStakedDao(founder, chain.codeIds, {
      holders: [{ signer: founder, balance: '9000000', staked: '9000000' }],
      token: { unstaking_duration },
    })
    const { page, panel } = await openAs(founder, dao.core)
    await box(panel, 'Amount').fill('2')
    await button(panel, 'Unstake').click()
    await button(panel, 'Claim').waitFor()
    await page.getByRole('link', { name: 'Inbox' }).click()
    const claim = page.locator('[data-claim=unstaked]')
    await claim.getByText('2 GOV').waitFor()
    await button(claim, 'Claim').click()
    await claim.waitFor({ state: 'detached' })
    expect(
      await chain.client.queryContractSmart(dao.token, { balance: { address: founder.address } }),
    ).toEqual({ balance: '2000000' })
  })

  test('a DAO takes proposals once enough NFTs are staked, and they can be taken back', async () => {
    const active_threshold = { absolute_count: { count: '2' } }
    const { core } = await createNftDao(holder, ['gold', 'iron', 'tin'], {
      unstaking_duration,
      active_threshold,
    })
    const { page, panel } = await openAs(holder, core)
    const group = (name) => panel.getByRole('group', { name })

    await page.getByRole('link', { name: 'New proposal', exact: true }).click()
    await box(page, 'Title').fill('Too early')
    await button(page, 'Preview').click()
    await page.getByText('takes no proposals until more is staked').locator('visible=true').first().waitFor()
    await page.getByRole('link', { name: 'Test DAO' }).click()

    await box(panel, 'NFT gold').check()
    await box(panel, 'NFT tin').check()
    await button(panel, 'Stake').click()
    await page.getByText('Together they have a voting power of 2.').waitFor()
    await box(group('Staked'), 'NFT tin').check()
    await button(panel, 'Unstake').click()
    await button(panel, 'Claim').click()
    await expect.poll(() => textOf(group('In your wallet'))).toContain('NFT iron NFT tin')
  })
})
