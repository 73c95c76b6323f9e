import { expect, test } from 'vitest'
import { requireBuiltContracts } from '../../../src/cli/realChain/builtContracts'
import { describeInBrowser, openApp } from '../../support/browser'
import { createToken, instantiate, testChain } from '../../support/testChain'
import { downloaded, ownDao } from '../support/drafts'
import { addAction, box, button, cards, clickUntilStatus, connectAs, submit, textOf } from '../support/member'

describeInBrowser('forms from a contract’s code', () => {
  test('a call paid with a cw20 and an instantiation are composed with no schema and no JSON, and run', async () => {
    const { client, codeIds } = await testChain()
    const { member, dao, config, route } = await ownDao()
    const token = await createToken(member, codeIds, { balances: [{ address: dao.core, amount: '9000000' }] })
    const stake = await instantiate(member, {
      codeId: codeIds['cw20-stake'],
      msg: { token_address: token, owner: dao.core },
      label: 'Stake',
    })
    const page = await openApp(config, route('/proposals/new'))
    await connectAs(page, member)
    await box(page, 'Title').fill('Stake, and hook')

    const hook = await addAction(page, 'Execute contract', { Contract: stake })
    await box(hook, 'Method').selectOption({ label: 'add_hook' })
    await hook.getByText('This form was inferred').waitFor()
    await box(hook, 'addr').fill(member.address.slice(0, -1))
    await button(page, 'Preview').click()
    await hook.getByText('add_hook.addr: This address is too short').waitFor()
    await box(hook, 'Method').selectOption({ label: 'update_config' })
    await box(hook, 'duration').selectOption({ label: 'time' })
    await box(hook, 'time').fill('3600')

    const paid = await addAction(page, 'Execute contract', { Contract: stake })
    await paid.locator('select[name$=payment]').selectOption('cw20')
    await paid.locator('select[name$=token]').selectOption('other')
    await paid.getByPlaceholder(/cw20/i).fill(token)
    await box(paid, 'Amount').fill('2')
    await box(paid, 'Method').selectOption({ label: 'stake' })

    const made = await addAction(page, 'Instantiate contract', {
      'Code ID': `${codeIds['cw20-stake']}`,
      Label: 'Second',
    })
    await box(made, 'token_address').fill(token)
    await page.reload()
    await connectAs(page, member)
    await expect.poll(async () => JSON.parse(await downloaded(page, 'Export draft')).msgs).toHaveLength(3)
    expect(await box(cards(page).first(), 'time').inputValue()).toBe('3600')
    await button(page, 'Preview').click()
    await submit(page)

    await expect
      .poll(() => textOf(cards(page).first()))
      .toMatch(/update_config.duration.time 1 hour.*inferred from the contract's code/)
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed')
    expect(await client.queryContractSmart(stake, { get_config: {} })).toMatchObject({
      unstaking_duration: { time: 3600 },
    })
    expect(await client.queryContractSmart(token, { balance: { address: stake } })).toEqual({
      balance: '2000000',
    })
  })

  test('a migration has the form of the new code', async () => {
    const { codeIds } = await testChain()
    const { dao, config, route } = await ownDao()
    const page = await openApp(config, route('/proposals/new'))
    const card = await addAction(page, 'Migrate contract', {
      Contract: dao.proposalModule,
      'New code ID': `${codeIds['dao-proposal-single']}`,
    })
    await box(card, 'Method').selectOption({ label: 'from_compatible' })
    await card.getByText('This form was inferred').waitFor()
    const [{ wasm }] = JSON.parse(await downloaded(page, 'Export draft')).msgs
    expect(JSON.parse(atob(wasm.migrate.msg))).toEqual({ from_compatible: {} })
  })

  test('uploaded code shows its id and leads on to its form', async () => {
    const { member, config } = await ownDao()
    const page = await openApp(config, `#/${config.chains[0].chainId}/wallet`)
    await connectAs(page, member)
    const card = await addAction(page, 'Upload code')
    const buffer = Buffer.from(requireBuiltContracts().bytecode('counter'))
    await card
      .locator('input[type=file]')
      .setInputFiles({ name: 'counter.wasm', mimeType: 'application/wasm', buffer })
    await card.getByText(/[0-9a-f]{64}/i).waitFor()
    await button(page, 'Preview').click()
    await button(page, 'Sign and send').click()
    const [codeId] = /\d+/.exec(await page.getByText('The new code has the ID').innerText())
    await button(page, `Instantiate code ${codeId}`).click()
    await box(page, 'count').fill('3')
    expect(await box(page, 'Code ID').inputValue()).toBe(codeId)
  })
})
