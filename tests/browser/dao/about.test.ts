import { expect, test } from 'vitest'
import { passProposal } from '../../support/actingDao'
import { describeInBrowser, openApp } from '../../support/browser'
import { createMembersDao, testChain, wasmExecute } from '../../support/testChain'
import { ANA, ownDao } from '../support/drafts'
import { button, daoRoute, textOf } from '../support/member'

describeInBrowser('what a DAO says of itself', () => {
  test('a veto is among the rules', async () => {
    const chain = await testChain()
    const veto = {
      vetoer: ANA,
      timelock_duration: { time: 7200 },
      early_execute: false,
      veto_before_passed: false,
    }
    const dao = await createMembersDao(await chain.newAccount(), chain.codeIds, { proposal: { veto } })
    const page = await openApp({ chains: [chain.config] }, daoRoute(chain.config.chainId, dao.core, '/rules'))
    await expect
      .poll(() => textOf(page.getByRole('main')))
      .toMatch(new RegExp(`${ANA.slice(-6)}[^.]*veto[^]*2 hours`))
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
})
