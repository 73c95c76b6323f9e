import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { testChain } from '../../support/testChain'
import { createAndOpen } from '../support/createDao'
import { box, button, connectAs } from '../support/member'

describeInBrowser('creating a token DAO', () => {
  test('holders and treasury get exact amounts, and only the DAO mints or changes staking', async () => {
    const chain = await testChain()
    const [creator, holder] = await chain.newAccounts(2)
    const page = await openApp({ chains: [chain.configFor([creator])] }, `#/${chain.config.chainId}/create`)
    await connectAs(page, creator)
    await box(page, 'Name').fill('Orchard')
    await box(page, 'Who votes').selectOption('token')
    await box(page, 'Token name').fill('Apple')
    await box(page, 'Token symbol').fill('A1')
    await box(page, 'Address').fill(holder.address)
    await box(page, 'Amount').fill('9007199254.740993')
    await box(page, 'Tokens for the treasury').fill('250')
    await button(page, 'Preview').click()
    await page.getByText('A symbol has 3 to 12 letters').waitFor()
    await box(page, 'Token symbol').fill('APPLE')
    const dao = await createAndOpen(page, 'Orchard')

    const ask = (address, query, fields = {}) => chain.client.queryContractSmart(address, { [query]: fields })
    const token = await ask(dao.votingModule, 'token_contract')
    const balances = await Promise.all(
      [holder.address, dao.core, creator.address].map((address) => ask(token, 'balance', { address })),
    )
    expect(balances.map(({ balance }) => balance)).toEqual(['9007199254740993', '250000000', '0'])
    expect(await ask(token, 'token_info')).toMatchObject({ name: 'Apple', symbol: 'APPLE', decimals: 6 })
    expect(await ask(token, 'minter')).toMatchObject({ minter: dao.core })
    expect(await ask(await ask(dao.votingModule, 'staking_contract'), 'ownership')).toMatchObject({
      owner: dao.core,
    })
    const { module } = await ask(dao.proposalModule, 'proposal_creation_policy')
    expect(await ask(module.addr, 'can_propose', { address: creator.address })).toBe(false)
  })
})
