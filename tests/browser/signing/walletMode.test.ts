import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { createFakeWallet } from '../../support/fakeWallet'
import { testChain } from '../../support/testChain'
import { addPayment, connectedAs, connectWith } from '../support/extension'
import { addAction, box, button, cardKeys, cards, connectAs, textOf } from '../support/member'

describeInBrowser('wallet mode', () => {
  test('“Use all” of the fee token can be sent', async () => {
    const chain = await testChain()
    const [payer, payee] = [await chain.newAccount(), await chain.newAccount([])]
    const balanceOf = async ({ address }) => BigInt((await chain.client.getBalance(address, 'ucosm')).amount)
    const held = await balanceOf(payer)
    const page = await openApp({ chains: [chain.configFor([payer])] }, `#/${chain.config.chainId}/wallet`)
    await connectAs(page, payer)
    const card = await addAction(page, 'Spend', { Recipient: payee.address })
    await box(card, 'Token').selectOption({ label: 'COSM' })
    await button(card, 'Use all').click()
    await card.getByText('Left for the fee').waitFor()
    await button(page, 'Preview').click()
    await button(page, 'Sign and send').click()
    await expect.poll(() => balanceOf(payee)).toBe(held - 12_500n)
  })

  test('actions outlast a switch and a refusal, and run as one transaction with its events', async () => {
    const chain = await testChain()
    const [first, second] = await chain.newAccounts(2)
    const payee = await chain.newAccount([])
    const wallet = createFakeWallet(first)
    const config = { ...chain.config, explorer: { tx: 'https://explorer.example/tx/{hash}' } }
    const page = await openApp({ chains: [config] }, '#/', { prepare: wallet.injectInto })
    await page.getByRole('link', { name: 'Send from your wallet' }).click()

    await button(page, 'Add an action').click()
    await page.getByRole('option', { name: /^Spend/ }).waitFor()
    expect(await page.getByRole('option', { name: /^(Update info|Manage members)/ }).count()).toBe(0)
    await page.keyboard.press('Escape')
    await addAction(page, 'Instantiate contract', {
      'Code ID': `${chain.codeIds['cw4-group']}`,
      Label: 'Friends',
      Message: '{"members":[]}',
    })
    expect(await button(page, 'Preview').isDisabled()).toBe(true)
    await connectWith(page, 'keplr')
    await connectedAs(page, first)
    await addPayment(page, payee.address, '1.25')
    await button(page, 'Preview').click()
    await button(page, 'Sign and send').waitFor()

    await wallet.switchTo(second)
    await connectedAs(page, second)
    await page.getByText('made for another account').waitFor()
    expect(await button(page, 'Sign and send').isDisabled()).toBe(true)
    await button(page, 'Back to editing').click()
    await button(page, 'Preview').click()

    wallet.behaviour.declines = true
    await button(page, 'Sign and send').click()
    await page.getByText('You declined to sign').waitFor()
    await button(page, 'Back to editing').click()
    const typed = await Promise.all(
      ['Label', 'Recipient', 'Amount'].map((label) => box(page, label).inputValue()),
    )
    expect(typed).toEqual(['Friends', payee.address, '1.25'])

    wallet.behaviour.declines = false
    await button(page, 'Preview').click()
    await button(page, 'Sign and send').waitFor()
    await expect.poll(() => cardKeys(page)).toEqual(['instantiate', 'spend'])
    await expect.poll(() => textOf(cards(page).nth(1))).toContain('Send 1.25 COSM')
    await button(page, 'Sign and send').click()
    await page.getByText('Transaction confirmed').waitFor()

    expect((await chain.client.getBalance(payee.address, 'ucosm')).amount).toBe('1250000')
    const href = await page.getByRole('link', { name: 'Open in the explorer' }).getAttribute('href')
    const tx = await chain.client.getTx(href.replace('https://explorer.example/tx/', ''))
    await page.getByText(`${tx.events.length} events`).click()
    await page.locator('.events').getByText('1250000ucosm').first().waitFor()
    const created = await textOf(page.locator('.fact', { hasText: 'Created contract' }).locator('.mono'))
    expect(await chain.client.getContract(created)).toMatchObject({
      creator: second.address,
      label: 'Friends',
    })

    await button(page, 'New transaction').click()
    await button(page, 'Preview').click()
    await page.getByText('Add an action first').waitFor()
  })

  test('what was typed outlasts a reload, until it has been sent', async () => {
    const chain = await testChain()
    const [sender, payee] = [await chain.newAccount(), await chain.newAccount([])]
    const page = await openApp({ chains: [chain.configFor([sender])] }, `#/${chain.config.chainId}/wallet`)
    const typed = () =>
      page.locator('article input, article textarea').evaluateAll((all) => all.map(({ value }) => value))
    await connectAs(page, sender)
    await addPayment(page, payee.address, '1.25')
    await addAction(page, 'Instantiate contract', { Label: 'Half done', Message: '{"members":' })
    const before = await typed()
    expect(before).toEqual(expect.arrayContaining([payee.address, '1.25', 'Half done', '{"members":']))

    await page.reload()
    await expect.poll(typed).toEqual(before)
    await button(cards(page).last(), 'Remove action').click()
    await page.reload()
    await expect.poll(() => cardKeys(page)).toEqual(['spend'])
    await button(page, 'Preview').click()
    await button(page, 'Sign and send').click()
    await page.getByText('Transaction confirmed').waitFor()
    expect((await chain.client.getBalance(payee.address, 'ucosm')).amount).toBe('1250000')

    await page.reload()
    await button(page, 'Preview').click()
    await page.getByText('Add an action first').waitFor()
  })
})
