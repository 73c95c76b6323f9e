import { expect, onTestFinished, test } from 'vitest'
import { passProposal } from '../support/actingDao'
import { describeInBrowser, openApp } from '../support/browser'
import { startFaultProxy } from '../support/faultProxy'
import { startNode } from '../support/startNode'
import { createMembersDao, propose, testChain, wasmExecute } from '../support/testChain'
import { ANA, ownDao } from './support/drafts'
import { box, button, cards, connectAs, daoRoute, textOf } from './support/member'

describeInBrowser("a member's smaller steps", () => {
  test('a confirmation leaves with its account, a veto is among the rules, and a prefill and a description show', async () => {
    const chain = await testChain()
    const accounts = await chain.newAccounts(2)
    const [ann, ben] = accounts
    const veto = {
      vetoer: ANA,
      timelock_duration: { time: 7200 },
      early_execute: false,
      veto_before_passed: false,
    }
    const members = accounts.map(({ address }) => ({ addr: address, weight: 1 }))
    const dao = await createMembersDao(ann, chain.codeIds, { members, proposal: { veto } })
    const route = (rest) => daoRoute(chain.config.chainId, dao.core, rest)
    const page = await openApp(
      { chains: [chain.configFor(accounts)] },
      route(`/proposals/A${await propose(ann, dao)}`),
    )
    const go = (rest) => page.goto(page.url().split('#')[0] + route(rest))

    await connectAs(page, ann)
    await button(page, 'Vote yes').click()
    const confirmation = page.getByText(new RegExp(`A vote on A1 signed by wasm1.*${ann.address.slice(-6)}`))
    await page.getByText('Transaction confirmed').waitFor()
    await confirmation.waitFor()
    await connectAs(page, ben)
    await confirmation.waitFor({ state: 'detached' })

    await go('/rules')
    await expect
      .poll(() => textOf(page.getByRole('main')))
      .toMatch(new RegExp(`${ANA.slice(-6)}[^.]*veto[^]*2 hours`))

    const actions = [{ key: 'spend', data: { to: ANA, amount: 7, denom: 'ucosm' } }]
    await go(
      `/inspect?prefill=${encodeURIComponent(JSON.stringify({ title: 'Pay', actionData: actions.map(({ key, data }) => ({ actionKey: key, data })) }))}`,
    )
    await expect.poll(() => textOf(cards(page).first())).toContain('Send 7 COSM')

    await go('/proposals/new')
    await box(page, 'Description').fill('For **everyone**')
    await page.getByText('Show it formatted').click()
    expect(await page.locator('.markdown strong').innerText()).toBe('everyone')
  })

  test('the Control tab names an outsider who can change the members', async () => {
    const { member, dao, config, route } = await ownDao()
    await passProposal(member, dao, [wasmExecute(dao.group, { update_admin: { admin: ANA } })])
    const page = await openApp(config, route('/control'))
    await expect
      .poll(() => textOf(page.locator(`[data-power=memberAdmin][data-holder="${ANA}"]`)))
      .toContain('Can add and remove the members of Member list')
  })

  test('a DAO’s picture is fetched only when the reader asks for it', async () => {
    const { member, dao, config, route } = await ownDao()
    const { client } = await testChain()
    const live = await client.queryContractSmart(dao.core, { config: {} })
    const image_url = 'http://127.0.0.1:1/face.svg'
    await passProposal(member, dao, [
      wasmExecute(dao.core, { update_config: { config: { ...live, image_url } } }),
    ])
    const asked = []
    const prepare = (page) =>
      page.route(image_url, (request) => {
        asked.push(request.request().headers().referer)
        const body = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="300"/>'
        return request.fulfill({ contentType: 'image/svg+xml', body })
      })
    const page = await openApp(config, route(''), { prepare })
    const load = button(page, 'Load image from 127.0.0.1:1')
    await load.waitFor()
    expect(asked).toEqual([])
    await load.click()
    const picture = page.locator('img.dao-picture')
    await expect.poll(() => picture.evaluate((image) => image.naturalWidth)).toBe(900)
    expect(asked).toEqual([undefined])
    expect((await picture.boundingBox()).width).toBeLessThan(100)
  })

  test('the inbox has a part for each chain, and one that is down spoils no other', async () => {
    const { member, dao, config } = await ownDao()
    await propose(member, dao, { title: 'At home' })
    const second = await startNode('devnet')
    onTestFinished(second.stop)
    const renamed = await startFaultProxy(second.seed.config.rpc[0], {
      rewrite({ method }, { result }) {
        if (method === 'status') result.node_info.network = 'second-1'
      },
    })
    const [home] = config.chains
    const chains = [
      { ...home, name: 'Home' },
      { ...home, name: 'Down', chainId: 'down-1', rpc: ['http://127.0.0.1:1'] },
      { ...second.seed.config, name: 'Second', chainId: 'second-1', rpc: [renamed.url] },
    ]
    const page = await openApp({ chains }, '#/inbox')
    const part = (name) => page.getByRole('region', { name, exact: true })
    await connectAs(part('Home'), member)
    await part('Home').locator('[data-inbox=vote]').getByText('At home').waitFor()
    await part('Second').locator('[data-proposal=A6] [data-verdict=risk]').waitFor()
    expect(await part('Second').locator('[data-inbox=vote]').count()).toBe(0)
    await part('Down').getByText('could not be read').waitFor()
    expect(await textOf(part('Down'))).not.toContain('Nothing is waiting')
  })
})
