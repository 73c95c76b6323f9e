import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import { bankSend, createMembersDao, createToken, testChain } from '../../support/testChain'
import {
  addAction,
  box,
  button,
  cardKeys,
  cards,
  clickUntilStatus,
  connectAs,
  daoRoute,
  status,
  submit,
  textOf,
} from '../support/member'

const BIG_BALANCE = '4901849977581594372686'

describeInBrowser('the main job', () => {
  test('members draft, vote on, execute and read back a proposal with every first action', async () => {
    const chain = await testChain()
    const [author, second, leaver] = await chain.newAccounts(3)
    const payee = await chain.newAccount([])
    const members = [author, second, leaver].map(({ address }) => ({ addr: address, weight: 1 }))
    const dao = await createMembersDao(author, chain.codeIds, { members, core: { dao_uri: 'ipfs://kept' } })
    const partner = await createMembersDao(author, chain.codeIds)
    const balances = [{ address: dao.core, amount: BIG_BALANCE }]
    const token = await createToken(author, chain.codeIds, { decimals: 18, balances, owner: dao.core })
    const newCodeId = await chain.uploadAgain('cw20-base')
    const groupCodeId = chain.codeIds['cw4-group']

    const config = chain.configFor([author, second], [dao.core])
    const page = await openApp({ chains: [config] })
    await page.getByRole('link', { name: 'Test DAO' }).click()
    await connectAs(page, author)
    await page.getByRole('link', { name: 'New proposal', exact: true }).click()
    await box(page, 'Title').fill('R&D <Q1> in Zürich 日本 🎉')
    await box(page, 'Description').fill('Pays for **everything**.')

    const native = await addAction(page, 'Spend', { Recipient: payee.address })
    await box(native, 'Token').selectOption({ label: 'COSM' })
    await box(native, 'Amount').fill('12.5')

    const cw20 = await addAction(page, 'Spend', { Recipient: payee.address })
    await box(cw20, 'Token').selectOption({ label: 'Another token…' })
    await box(cw20, 'Denom or cw20 address').fill(token)
    await box(cw20, 'Amount').fill('4901.849977581594372586')

    await addAction(page, 'Update info', { Name: 'Renamed 日本' })

    const allowance = JSON.stringify({ increase_allowance: { spender: payee.address, amount: '7' } })
    const call = await addAction(page, 'Execute contract', { Contract: token, Message: allowance })
    await button(call, 'Add a coin').click()
    await box(call, 'Coin').selectOption({ label: 'COSM' })
    await box(call, 'Amount').fill('2')

    const send = await addAction(page, 'Execute contract', { Contract: partner.core, Message: '{"gift":{}}' })
    await box(send, 'Pay with').selectOption('cw20')
    await box(send, 'Token').selectOption({ label: 'Another token…' })
    await box(send, 'cw20 address').fill(token)
    await box(send, 'Amount').fill('0.00000000000000006')

    const group = JSON.stringify({ members: [{ addr: payee.address, weight: 9 }] })
    await addAction(page, 'Instantiate contract', {
      'Code ID': `${groupCodeId}`,
      Label: 'Reviewers',
      Message: group,
    })
    await addAction(page, 'Update contract admin', { Contract: token, 'New admin': second.address })
    // The DAO can migrate only while it is the admin, so the order on screen has to be the order on chain.
    const migrate = await addAction(page, 'Migrate contract', {
      Contract: token,
      'New code ID': `${newCodeId}`,
    })
    await button(migrate, 'Move up').click()

    const manage = await addAction(page, 'Manage members')
    await button(manage, 'Add or update a member').click()
    await box(manage, 'Member').fill(payee.address)
    await box(manage, 'Weight').fill('4')
    await button(manage, 'Remove a member').click()
    await box(manage, 'Member').last().fill(leaver.address)

    await addAction(page, 'Custom message', {
      Message: JSON.stringify(bankSend(payee.address, '1', 'ucosm')),
    })

    await button(page, 'Preview').click()
    const keys = [
      'spend',
      'spend',
      'updateInfo',
      'execute',
      'execute',
      'instantiate',
      'migrate',
      'updateAdmin',
      'manageMembers',
      'spend',
    ]
    await expect.poll(() => cardKeys(page)).toEqual(keys)
    await expect.poll(() => textOf(cards(page).nth(1))).toContain('4,901.849977581594372586 TEST')
    const leads = () => cards(page).locator('.lead').allInnerTexts()
    const previewed = await leads()
    await submit(page, 'adminChange')

    await page.getByRole('heading', { name: 'R&D <Q1> in Zürich 日本 🎉' }).waitFor()
    await expect.poll(leads).toEqual(previewed)
    await button(page, 'Vote yes').click()
    await page.getByText('Your vote: Yes').waitFor()
    expect(await status(page)).toBe('open')
    await connectAs(page, second)
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed', 'adminChange')

    const { client } = chain
    const held = async (address) => (await client.queryContractSmart(token, { balance: { address } })).balance
    expect((await client.getBalance(payee.address, 'ucosm')).amount).toBe('12500001')
    expect((await client.getBalance(token, 'ucosm')).amount).toBe('2000000')
    expect((await client.getBalance(dao.core, 'ucosm')).amount).toBe('985499999')
    expect([await held(payee.address), await held(partner.core), await held(dao.core)]).toEqual([
      '4901849977581594372586',
      '60',
      '40',
    ])
    const allowed = await client.queryContractSmart(token, {
      allowance: { owner: dao.core, spender: payee.address },
    })
    expect(allowed.allowance).toBe('7')
    expect(await client.queryContractSmart(dao.core, { config: {} })).toEqual({
      name: 'Renamed 日本',
      description: '',
      image_url: null,
      dao_uri: 'ipfs://kept',
      automatically_add_cw20s: true,
      automatically_add_cw721s: true,
    })
    expect(await client.getContract(token)).toMatchObject({ codeId: newCodeId, admin: second.address })
    const now = (await client.queryContractSmart(dao.group, { list_members: {} })).members
    expect(Object.fromEntries(now.map(({ addr, weight }) => [addr, weight]))).toEqual({
      [author.address]: 1,
      [second.address]: 1,
      [payee.address]: 4,
    })

    await page.reload()
    await expect.poll(() => cardKeys(page)).toEqual(keys)
    const created = await textOf(
      cards(page).nth(5).locator('.fact', { hasText: 'Created contract' }).locator('.mono'),
    )
    expect(await client.getContract(created)).toMatchObject({
      label: 'Reviewers',
      creator: dao.core,
      admin: dao.core,
    })
    expect(await client.queryContractSmart(created, { total_weight: {} })).toEqual({ weight: 9 })

    const [executed] = await client.searchTx(
      `wasm._contract_address='${dao.proposalModule}' AND wasm.action='execute'`,
    )
    const execution = page.getByRole('region', { name: 'Execution' })
    await execution.getByText(executed.hash).waitFor()
    await execution.getByText(`${executed.events.length} events`).click()
    await execution.getByText('execute_proposal_hook').waitFor()
  }, 400_000)

  test('finishes with one proposal and one vote when a third of all requests go wrong', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const payee = await chain.newAccount([])
    const dao = await createMembersDao(member, chain.codeIds)
    const proxy = await startFaultProxy(chain.rpcUrl, { faultRate: 1 / 3, seed: 7 })
    const config = { ...chain.configFor([member], [dao.core]), rpc: [proxy.url] }
    const sequence = async () => (await chain.client.getSequence(member.address)).sequence
    const before = await sequence()

    const page = await openApp({ chains: [config] }, daoRoute(config.chainId, dao.core, '/proposals/new'))
    page.setDefaultTimeout(120_000)
    await connectAs(page, member)
    await box(page, 'Title').fill('Through a bad node')
    const spend = await addAction(page, 'Spend', { Recipient: payee.address })
    await box(spend, 'Token').selectOption({ label: 'COSM' })
    await box(spend, 'Amount').fill('3')
    await button(page, 'Preview').click()
    await submit(page)
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed')

    const ask = (query) => chain.client.queryContractSmart(dao.proposalModule, query)
    expect(await ask({ proposal_count: {} })).toBe(1)
    expect((await ask({ list_votes: { proposal_id: 1 } })).votes).toHaveLength(1)
    expect(await sequence()).toBe(before + 3)
    expect((await chain.client.getBalance(payee.address, 'ucosm')).amount).toBe('3000000')
    expect(proxy.injected.length / proxy.requests.length).toBeGreaterThan(0.2)
  }, 600_000)
})
