import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { createStakedDao, testChain } from '../../support/testChain'
import {
  addAction,
  box,
  button,
  cardKeys,
  cards,
  clickUntilStatus,
  connectAs,
  daoRoute,
  submit,
  textOf,
} from '../support/member'

describeInBrowser('the main job in a staked cw20 DAO', () => {
  test('a staker mints tokens and spends them in one proposal', async () => {
    const chain = await testChain()
    const staker = await chain.newAccount()
    const payee = await chain.newAccount([])
    const dao = await createStakedDao(staker, chain.codeIds)
    const config = chain.configFor([staker], [dao.core])

    const page = await openApp({ chains: [config] }, daoRoute(config.chainId, dao.core, '/proposals/new'))
    await connectAs(page, staker)
    await box(page, 'Title').fill('Mint and pay')
    const mint = await addAction(page, 'Mint', { Amount: '500.000001' })
    expect(await box(mint, 'Recipient').inputValue()).toBe(dao.core)
    const spend = await addAction(page, 'Spend', { Recipient: payee.address })
    await box(spend, 'Token').selectOption(`cw20:${dao.token}`)
    await box(spend, 'Amount').fill('1500')
    await button(page, 'Preview').click()
    await submit(page, 'singleController')
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed', 'singleController')

    expect(await cardKeys(page)).toEqual(['mint', 'spend'])
    expect(await textOf(cards(page).first())).toContain('Mint 500.000001 GOV')
    const ask = (query) => chain.client.queryContractSmart(dao.token, query)
    expect((await ask({ token_info: {} })).total_supply).toBe('2500000001')
    expect(await ask({ balance: { address: payee.address } })).toEqual({ balance: '1500000000' })
    expect(await ask({ balance: { address: dao.core } })).toEqual({ balance: '1' })
  })
})
