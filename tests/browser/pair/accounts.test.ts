import { GenericAuthorization } from 'cosmjs-types/cosmos/authz/v1beta1/authz'
import { MsgGrant } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import { expect, test } from 'vitest'
import { run as control } from '../../../src/cli/control/controlCommand'
import { msgExecuteProposal, msgVote } from '../../../src/devnet/seed/proposals'
import { transact } from '../../../src/devnet/seed/signer'
import { describeInBrowser, openApp } from '../../support/browser'
import { file, runWithChain } from '../../support/command'
import { startFaultProxy } from '../../support/faultProxy'
import { FAR_DENOM, interchainExecute, testPair } from '../../support/pair/testPair'
import { accessibilityFaults } from '../support/accessibility'
import { addAction, box, button, cards, connectAs, submit, textOf } from '../support/member'

const packed = (codec, value) => ({
  typeUrl: codec.typeUrl,
  value: codec.encode(codec.fromPartial(value)).finish(),
})

async function addPayment(parent, to, amount) {
  await button(parent, 'Add an action').click()
  await parent.getByPlaceholder('Search actions').fill('Spend')
  await parent.getByPlaceholder('Search actions').press('Enter')
  const card = parent.locator('article[data-action=spend]')
  await box(card, 'Recipient').fill(to)
  await box(card, 'Token').selectOption({ label: 'FAR' })
  await box(card, 'Amount').fill(amount)
  return card
}

describeInBrowser('accounts on another chain', async () => {
  const pair = await testPair()
  const dao = await pair.newDao()
  const { chainId: farId, name: farName } = pair.far.config
  const [home] = dao.config().chains
  const row = (page, address) => page.locator(`[data-controlled="${address}"]`)

  async function passAndRelay(page) {
    const id = Number(/A(\d+)$/.exec(page.url())[1])
    const { member } = dao
    await pair.relay(
      await transact(member, [msgVote(member, dao, id, 'yes'), msgExecuteProposal(member, dao, id)]),
    )
  }

  test('a member names the other chain’s node, and only then sees the balances', async () => {
    const far = await startFaultProxy(pair.far.rpcUrl)
    const page = await openApp({ chains: [home] }, dao.route('/treasury'))
    const [account, proxy] = [row(page, dao.interchainAccount), row(page, dao.proxy)]
    await proxy.locator('[data-gap=remoteNotNamed]').waitFor()

    await button(account, `Name a node of ${farId}`).click()
    const form = page.getByRole('dialog')
    await box(form, 'RPC URL').fill(pair.home.rpcUrl)
    await box(form, 'Symbol of the fee token').fill('FAR')
    await box(form, 'Gas price').fill(pair.far.config.gasPrice)
    await button(form, 'Check and add').click()
    await form.getByText(`not “${farId}”`).waitFor()
    await box(form, 'RPC URL').fill(far.url)
    await button(form, 'Check and add').click()

    for (const one of [account, proxy]) await one.locator('[data-funds]', { hasText: '600 FAR' }).waitFor()
    expect(await accessibilityFaults(page)).toEqual([])
  })

  test('a node that is down, silent or of another chain is named, and the treasury at home shows', async () => {
    const far = await startFaultProxy(pair.far.rpcUrl, { fault: () => 'hang' })
    const page = await openApp(dao.config({ far: far.url }), dao.route('/treasury'))
    const proxy = row(page, dao.proxy)
    await page.locator('[data-token=ucosm]', { hasText: '1,000 COSM' }).waitFor()
    await proxy.locator('[data-gap=remoteSlow]').waitFor()

    const atHome = async (calls) => {
      const ask = (call) => fetch(pair.home.rpcUrl, { method: 'POST', body: JSON.stringify(call) })
      return Promise.all(calls.map(async (call) => (await ask(call)).json()))
    }
    for (const [rules, shown] of [
      [{ fault: () => 503 }, '[data-gap=remoteDown]'],
      [{ fault: undefined, serve: atHome }, '[data-gap=remoteOtherChain]'],
      [{ serve: undefined }, '[data-funds]:has-text("600 FAR")'],
    ]) {
      Object.assign(far.rules, rules)
      await button(proxy, 'Refresh').click()
      await proxy.locator(shown).waitFor()
    }
    expect(await page.locator('[data-position]').count()).toBe(0)
  })

  test('a member pays from both accounts with the ordinary form, and an outage loses nothing', async () => {
    const far = await startFaultProxy(pair.far.rpcUrl)
    const payee = pair.newFarAddress()
    const page = await openApp(dao.config({ far: far.url }), dao.route('/proposals/new'))
    await connectAs(page, dao.member)
    await box(page, 'Title').fill('Pay abroad')
    const payments = []
    for (const label of ['Execute on another chain', 'Execute through Polytone']) {
      const parent = await addAction(page, label)
      await parent.getByRole('option', { name: new RegExp(`^${farName}`) }).waitFor({ state: 'attached' })
      await box(parent, 'Account').selectOption({ index: 1 })
      await parent.locator(`[data-runs-on="${farId}"]`).waitFor()
      payments.push(await addPayment(parent, payee, '1.5'))
    }
    await payments[0].getByText('600 FAR').waitFor()
    await box(payments[1], 'Recipient').fill(dao.member.address)
    await button(page, 'Preview').click()
    await payments[1].getByText(/far/).and(page.locator('.input-error')).waitFor()

    far.rules.fault = () => 503
    await page.reload()
    await cards(page).last().locator('[data-gap=remoteDown]').waitFor()
    expect(await box(payments[0], 'Amount').inputValue()).toBe('1500000')
    expect(await box(payments[1], 'Recipient').inputValue()).toBe(dao.member.address)
    expect(await textOf(payments[0])).not.toContain('Balance')
    await box(payments[1], 'Recipient').fill(payee)

    far.rules.fault = undefined
    await expect.poll(() => page.locator('[data-runs-on]').count()).toBe(2)
    await expect.poll(() => box(payments[1], 'Amount').inputValue()).toBe('1.5')
    await button(page, 'Preview').click()
    await submit(page)
    await expect
      .poll(() => textOf(cards(page).last()))
      .toMatch(new RegExp(`as ?${dao.proxy}.*Send 1\\.5 FAR`))
    await passAndRelay(page)
    expect(await textOf(cards(page).last())).not.toContain('imitates')
    expect(await pair.far.balance(payee, FAR_DENOM)).toBe('3000000')
  })

  test('a grant on the other chain shows in the command and the Control tab, whose draft takes it back', async () => {
    const remote = ['--remote', `${farId}=${pair.far.rpcUrl}`]
    const command = (...args) => runWithChain(control, [dao.core, ...args], home)
    const [unnamed, before] = [await command(), await command('--json', ...remote)]
    expect(unnamed).toMatchObject({
      code: 0,
      text: expect.stringContaining('No node of docket-far-1 has been named'),
    })
    expect(before.remote).toMatchObject([
      { address: dao.proxy, isConfirmed: true, balances: [{ token: { denom: FAR_DENOM } }] },
      { address: dao.interchainAccount, powers: [{ kind: 'governance' }] },
    ])

    const grantee = pair.newFarAddress()
    const authorization = packed(GenericAuthorization, { msg: '/cosmos.bank.v1beta1.MsgSend' })
    const grant = packed(MsgGrant, { granter: dao.interchainAccount, grantee, grant: { authorization } })
    await pair.relay(await dao.pass([interchainExecute(dao.core, pair.connections.home, [grant])]))
    const earlier = ['--against', file('control.json', before.text), ...remote]
    expect(await command(...earlier)).toMatchObject({
      code: 2,
      text: expect.stringContaining(`New power of ${grantee}`),
    })

    const page = await openApp(dao.config(), dao.route('/control'))
    await connectAs(page, dao.member)
    const power = row(page, dao.interchainAccount).locator(`[data-power=authz][data-holder="${grantee}"]`)
    await button(power, 'Take back').click()
    await page.locator('[data-action=icaExecute] [data-action=authzRevoke]').waitFor()
    await button(page, 'Preview').click()
    await submit(page)
    await passAndRelay(page)
    expect((await command(...earlier)).code).toBe(0)
  })
})
