import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { createFakeWallet } from '../../support/fakeWallet'
import { testChain } from '../../support/testChain'
import { createAndOpen } from '../support/createDao'
import { connectedAs, connectWith } from '../support/extension'
import { box, button, clickUntilStatus, connectAs, submit } from '../support/member'

describeInBrowser('creating a DAO', () => {
  test('a members DAO is its own admin after one amino signature, and passes a proposal', async () => {
    const chain = await testChain()
    const [creator, first, second] = await chain.newAccounts(3)
    const wallet = createFakeWallet(creator, { aminoOnly: true })
    const page = await openApp({ chains: [chain.configFor([first])] }, '#/', { prepare: wallet.injectInto })
    await page.getByRole('link', { name: 'Create a DAO' }).click()
    await connectWith(page, 'keplr')
    await connectedAs(page, creator)

    await box(page, 'Name').fill('R&D <Zürich>')
    await button(page, 'Remove').click()
    await button(page, 'Preview').click()
    await page.getByText('nobody could ever vote').waitFor()
    for (const weight of ['3', '0']) {
      await button(page, 'Add a member').click()
      await box(page, 'Address').last().fill(first.address)
      await box(page, 'Weight').last().fill(weight)
    }
    await box(page, 'Quorum (%)').fill('101')
    await button(page, 'Preview').click()
    for (const refusal of ['already in the list', 'greater than zero', 'from 0 to 100'])
      await page.getByText(refusal).waitFor()

    await box(page, 'Address').last().fill(second.address)
    await box(page, 'Weight').last().fill('1')
    await box(page, 'Days to vote').fill('3')
    await box(page, 'Yes votes needed').selectOption('66')
    await box(page, 'Quorum (%)').fill('5')
    await page.reload()
    const dao = await createAndOpen(page, 'R&D <Zürich>')
    expect(wallet.signRequests).toEqual(['amino'])
    await page.goBack()
    expect(await box(page, 'Name').inputValue()).toBe('')
    await page.goForward()

    const ask = (address, query) => chain.client.queryContractSmart(address, { [query]: {} })
    expect(await ask(dao.proposalModule, 'config')).toMatchObject({
      threshold: { threshold_quorum: { threshold: { percent: '0.66' }, quorum: { percent: '0.05' } } },
      max_voting_period: { time: 259_200 },
    })
    const group = await ask(dao.votingModule, 'group_contract')
    expect(await ask(group, 'admin')).toEqual({ admin: dao.core })
    const { members } = await ask(group, 'list_members')
    expect(Object.fromEntries(members.map(({ addr, weight }) => [addr, weight]))).toEqual({
      [first.address]: 3,
      [second.address]: 1,
    })

    await connectAs(page, first)
    await page.getByRole('link', { name: 'New proposal', exact: true }).click()
    await box(page, 'Title').fill('First')
    await button(page, 'Preview').click()
    await submit(page)
    await clickUntilStatus(page, 'Vote yes', 'passed')
  })

  test('a chain without the code says what is missing', async () => {
    const { config } = await testChain()
    const route = `#/${config.chainId}/create`
    const lacking = await openApp({ chains: [{ ...config, codeIds: { 'dao-dao-core': 1 } }] }, route)
    await lacking.getByText('lack dao-proposal-single, dao-voting-cw4, cw4-group').waitFor()
    const codeIds = { ...config.codeIds, 'dao-dao-core': 99_999 }
    const wrong = await openApp({ chains: [{ ...config, codeIds }] }, route)
    await wrong.getByText('the chain has no such code').waitFor()
    expect(await button(wrong, 'Preview').count()).toBe(0)
  })
})
