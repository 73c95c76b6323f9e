import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { bankSend, createToken, testChain, wasmExecute } from '../../support/testChain'
import { ANA, exported, ownDao } from '../support/drafts'
import { box, button, cardKeys, cards, connectAs, daoRoute, textOf, warning } from '../support/member'

describeInBrowser('the inspect page', () => {
  test('inspect says where text goes wrong and keeps it, and reads a DAO’s own calls only for that DAO', async () => {
    const { config, membersDao } = await testChain()
    const page = await openApp({ chains: [config] }, `#/${config.chainId}/inspect`)
    async function expectError(text, where) {
      await box(page, 'Messages').fill(text)
      await expect.poll(() => page.getByRole('alert').innerText()).toContain(where)
      expect(await box(page, 'Messages').inputValue()).toBe(text)
      expect(await cardKeys(page)).toEqual([])
    }
    const send = JSON.stringify(bankSend(membersDao.core, '1250000000', 'ucosm'))

    await expectError('[\n  {"bank": }\n]', 'line 2, column 12')
    await expectError(`[${send}, 42]`, 'At [1], expected an object with one of the keys')
    await expectError(
      '{"msgs":[{"bank":{"send":{"to_address":"a","amount":5}}}]}',
      'At msgs[0].bank.send.amount',
    )

    const plain = {
      wasm: {
        execute: {
          contract_addr: membersDao.group,
          msg: { update_members: { add: [], remove: [] } },
          funds: [],
        },
      },
    }
    const pasted = `{"propose":{"msg":{"propose":{"title":"Pasted","description":"","msgs":[${send},${JSON.stringify(plain)}]}}}}`
    await box(page, 'Messages').fill(pasted)
    await expect.poll(() => cardKeys(page)).toEqual(['spend', 'execute'])
    expect(await textOf(cards(page).first())).toContain('Send 1,250 COSM to')

    await page.goto(page.url().replace('/inspect', `/dao/${membersDao.core}/inspect`))
    await page.getByRole('link', { name: 'Builders Guild' }).waitFor()
    await box(page, 'Messages').fill(pasted)
    await expect.poll(() => cardKeys(page)).toEqual(['spend', 'manageMembers'])
  })

  test('a prefill in the link is read as cards', async () => {
    const { config, membersDao } = await testChain()
    const spend = { actionKey: 'spend', data: { to: ANA, amount: 7, denom: 'ucosm' } }
    const prefill = encodeURIComponent(JSON.stringify({ title: 'Pay', actionData: [spend] }))
    const route = daoRoute(config.chainId, membersDao.core, `/inspect?prefill=${prefill}`)
    const page = await openApp({ chains: [config] }, route)
    await expect.poll(() => textOf(cards(page).first())).toContain('Send 7 COSM')
  })

  test('a member’s own transaction is inspected, outlasts a reload, and is proposed as the DAO', async () => {
    const { member, config, route } = await ownDao()
    const token = await createToken(member, (await testChain()).codeIds, {
      balances: [{ address: member.address, amount: '9' }],
    })
    const msg = { transfer: { recipient: member.address, amount: '1' } }
    const call = {
      '@type': '/cosmwasm.wasm.v1.MsgExecuteContract',
      sender: member.address,
      contract: token,
      msg,
      funds: [],
    }
    const page = await openApp(config, route('/inspect'))
    await box(page, 'Messages').fill(JSON.stringify({ body: { messages: [call] } }))
    await warning(page, 'otherSigner').waitFor()
    await page.reload()
    await button(page, 'Change the sender to this DAO').click()
    expect(await textOf(warning(page, 'oldSenderRemains'))).toContain('transfer.recipient')
    await expect.poll(() => cardKeys(page)).toEqual(['spend'])
    await button(page, 'Start a proposal with this').click()
    expect((await exported(page)).msgs).toEqual([wasmExecute(token, msg)])

    const spend = { actionKey: 'spend', data: { to: ANA, amount: 7, denom: 'ucosm' } }
    const prefill = btoa(
      JSON.stringify({ id: 'DaoProposalSingle', data: { title: 'Prefilled', actionData: [spend] } }),
    )
    await page.goto(`${page.url()}?prefill=${prefill}`)
    await button(page, 'Open as a new draft').click()
    await expect
      .poll(() => exported(page))
      .toMatchObject({ title: 'Prefilled', msgs: [bankSend(ANA, '7000000', 'ucosm')] })

    await page.goto(page.url().replace(/dao\/.*/, 'wallet'))
    await page.getByRole('heading', { name: 'Send from your wallet' }).waitFor()
    await connectAs(page, member)
    await button(page, 'Add “Spend”').click()
    await box(page, 'Token').selectOption(`cw20:${token}`)
  })
})
