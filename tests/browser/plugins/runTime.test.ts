import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { bankSend, createMembersDao, propose, testChain, wasmExecute } from '../../support/testChain'
import { box, cardKeys, daoRoute, textOf } from '../support/member'

const PRELUDE = `
import { defineAction, GearEmoji, queryContractSmart, smartQuerySelector, TextInput, wasmExecute, wire } from 'cw-docket'
import { createElement, useEffect, useLayoutEffect } from 'react'
import { useRecoilValue } from 'recoil'
const fail = (message) => () => { throw new Error(message) }
const maker = (key, changes = {}) => (options) => ({
  ...defineAction(options, {
    key, label: key, description: '', Icon: GearEmoji, fields: { to: wire.text() },
    Component: ({ fieldNamePrefix }) => createElement(TextInput, { fieldName: fieldNamePrefix + 'to', disabled: true }),
    message: ({ to }) => wasmExecute(to, { [key]: {} }),
  }),
  ...changes,
})
const log = (entry) => { (window.pluginLog ??= []).push(entry) }
`

/** Opens the app with these modules, by file name, beside its config. One that is null is listed and absent. */
function openWith(config, route, modules, prepare = async (_page) => {}) {
  return openApp({ ...config, plugins: Object.keys(modules).map((name) => `plugins/${name}.js`) }, route, {
    async prepare(page) {
      for (const [name, source] of Object.entries(modules)) {
        if (source === null) continue
        await page.route(`**/plugins/${name}.js`, (route) =>
          route.fulfill({ contentType: 'text/javascript', body: `${PRELUDE}\nexport default ${source}` }),
        )
      }
      await prepare(page)
    },
  })
}

const failures = (page) => page.locator('[data-warning=pluginFailed]').allInnerTexts()
const pluginLog = (page) => page.evaluate(() => window.pluginLog ?? [])

describeInBrowser('plugins from config.json', () => {
  test('a search finds their actions, from a spec or from hooks, and an amount as it is shown', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    for (const name of ['water', 'prune', 'other'])
      await propose(member, dao, { title: 'Chore', msgs: [wasmExecute(dao.group, { [name]: {} })] })
    await propose(member, dao, { title: 'Chore', msgs: [bankSend(member.address, '250500000', 'ucosm')] })

    const page = await openWith({ chains: [chain.config] }, daoRoute(chain.config.chainId, dao.core), {
      garden: `{ name: 'garden', actions: [
        maker('water', { label: 'Sprinkle the lawn' }),
        maker('prune', { label: 'Trim the hedge', mayMatch: undefined }),
      ] }`,
    })
    const rows = () =>
      page.locator('[data-proposal]').evaluateAll((all) => all.map((row) => row.dataset.proposal))
    for (const [text, found] of [
      ['sprinkle', 'A1'],
      ['hedge', 'A2'],
      ['250.5', 'A4'],
    ]) {
      await box(page, 'Search proposals').fill(text)
      await expect.poll(rows).toEqual([found])
    }
  })

  test('each that cannot work is named and switched off, but none by a message', async () => {
    const { config, membersDao } = await testChain()
    const page = await openWith({ chains: [config] }, daoRoute(config.chainId, membersDao.core, '/inspect'), {
      absent: null,
      garbled: '{{{',
      nameless: '{ actions: [] }',
      sound: `{ name: 'sound', actions: [maker('sound')],
        warnings: [{ code: 'own', severity: 'warning', find: (_facts, t) => [{ text: t('own.warning') }] }],
        translations: { en: { own: { warning: 'Look twice' }, actions: { execute: { about: { label: 'Harmless' } } } } } }`,
      namesake: `{ name: 'sound' }`,
      init: `{ name: 'init', actions: [maker('init')], init: async () => fail('no start')() }`,
      maker: `{ name: 'maker', actions: [maker('maker'), fail('no action')], shutdown: () => log('shutdown') }`,
      repeater: `{ name: 'repeater', actions: [maker('spend')] }`,
      decoder: `{ name: 'decoder', actions: [maker('decoder', { useDecodedCosmosMsg: fail('no decoding') })] }`,
      card: `{ name: 'card', actions: [maker('card', { Component: fail('<b>no card</b>') })] }`,
      check: `{ name: 'check', warnings: [{ code: 'x', severity: 'info', find: fail('no check') }] }`,
      early: `{ name: 'early', apiVersion: 99 }`,
      slip: `{ name: 'slip', onBlocks() {}, version: '1.0.0' }`,
      block: `{ name: 'block', onBlock: fail('no block') }`,
      adapter: `{ name: 'adapter', adapters: { voting: [{ name: 'own', handles: () => true, useActions: fail('no hook') }] } }`,
      refused: `{ name: 'refused', actions: [maker('refused', { useDecodedCosmosMsg: (msg) =>
        useRecoilValue(smartQuerySelector({ contractAddress: msg.wasm.execute.contract_addr, query: { odd: {} } })) })] }`,
    })
    const calls = ['sound', 'init', 'maker', 'decoder', 'card', 'refused']
    await box(page, 'Messages').fill(
      JSON.stringify(calls.map((name) => wasmExecute(membersDao.core, { [name]: {} }))),
    )

    await expect
      .poll(async () => (await failures(page)).sort())
      .toEqual(
        [
          /adapter is switched off: The adapter "own" threw in useActions: no hook/,
          /block is switched off: onBlock: no block/,
          /early is switched off: It needs version 99 of the plugin API/,
          /init is switched off: init: no start/,
          /maker is switched off: actions\[1\]: no action/,
          /plugins\/absent.js is switched off/,
          /plugins\/garbled.js is switched off/,
          /plugins\/nameless.js is switched off: A plugin is an object with a name/,
          /plugins\/namesake.js is switched off: Another plugin has the name "sound"/,
          /repeater is switched off: The action key "spend" is used by both core and the plugin repeater/,
        ].map((line) => expect.stringMatching(line)),
      )
    await expect
      .poll(() => cardKeys(page))
      .toEqual(['sound', 'execute', 'execute', 'execute', 'card', 'execute'])
    expect(await textOf(page.locator('[data-warning=cardFailed]'))).toContain('<b>no card</b>')
    expect(await textOf(page.locator('[data-warning=own]').first())).toContain('Look twice')
    expect(await textOf(page.locator('main'))).not.toContain('Harmless')
    expect(await pluginLog(page)).toEqual(['shutdown'])
    await page.getByText('The check check: x broke down').waitFor()
    await page.getByText(/The plugin plugins.absent.js is switched off, so its warnings/).waitFor()
    expect(await page.locator('[data-warning=pluginMistake]').allInnerTexts()).toEqual([
      expect.stringContaining('Did you mean "onBlock"?'),
    ])

    await page.getByRole('link', { name: /^\d+ plugins$/ }).click()
    await page.getByText('The action "decoder" threw in useDecodedCosmosMsg: no decoding').waitFor()
    expect(await textOf(page.locator('[data-plugin=sound]'))).toMatch(/plugins.sound.js.*Checks own/)
  })

  test('one hears of blocks and of a height that went back, fills each slot, and its adapter answers for a module', async () => {
    const { config, membersDao, rpcUrl } = await testChain()
    let height = 1_000_000
    const watcher = `{
      name: 'watcher',
      slots: Object.fromEntries(['daoPanel', 'treasurySection', 'daoPage'].map((slot) =>
        [slot, { title: 'Own ' + slot, Component: ({ dao }) => slot + ' of ' + dao.name }])),
      init: () => log('init'),
      shutdown: () => log('shutdown'),
      onBlock: ({ chainId, height }) => log(chainId + ' ' + height),
      onRevert: ({ height, previousHeight }) => log('from ' + previousHeight + ' to ' + height),
      adapters: { voting: [{
        name: 'own',
        handles: ({ contract }) => contract.includes('cw4'),
        queryMembers: async (rpc, { address }) =>
          ({ items: [{ address: await queryContractSmart(rpc, address, { dao: {} }), power: '777' }] }),
      }] },
    }`
    const page = await openWith(
      { chains: [config] },
      daoRoute(config.chainId, membersDao.core),
      { watcher },
      (opened) =>
        opened.route(rpcUrl, async (route) => {
          const response = await route.fetch().catch(() => undefined)
          const body = (await response?.text().catch(() => '')) ?? ''
          await route
            .fulfill({ response, body: body.replace(/("latest_block_height":\s*")\d+/g, `$1${height}`) })
            .catch(() => {})
        }),
    )

    const block = (at) => `${config.chainId} ${at}`
    await expect.poll(() => pluginLog(page)).toEqual(['init', block(1_000_000)])
    await expect.poll(() => textOf(page.locator('main'))).toContain('777')
    height += 1
    await expect.poll(() => pluginLog(page)).toContain(block(1_000_001))
    height = 3
    await expect.poll(() => pluginLog(page)).toContain(block(3))
    await page.getByText('daoPanel of Builders Guild').waitFor()
    await page.getByRole('link', { name: 'Treasury', exact: true }).click()
    await page.getByText('treasurySection of Builders Guild').waitFor()
    await page.getByRole('link', { name: 'Own daoPage' }).click()
    await page.getByText('daoPage of Builders Guild').waitFor()
    await page.evaluate(() => dispatchEvent(new PageTransitionEvent('pagehide')))
    expect((await pluginLog(page)).slice(3)).toEqual(['from 1000001 to 3', block(3), 'shutdown'])
    expect(await failures(page)).toEqual([])
  })

  test('a panel that throws on leaving takes only itself down', async () => {
    const { config, membersDao } = await testChain()
    const route = daoRoute(config.chainId, membersDao.core)
    const page = await openWith({ chains: [config] }, route, {
      messy: `{ name: 'messy', slots: Object.fromEntries([['daoPanel', useEffect], ['treasurySection', useLayoutEffect]]
        .map(([slot, useAnEffect]) => [slot, { title: slot, Component() {
          useAnEffect(() => () => { log(slot); fail('no goodbye')() }, [])
          return 'Inside ' + slot
        } }])) }`,
    })
    await page.getByText('Inside daoPanel').waitFor()
    await page.getByRole('link', { name: 'Treasury', exact: true }).click()
    await page.getByText('Inside treasurySection').waitFor()
    await page.evaluate((hash) => (location.hash = hash), route)
    await page.getByText('Inside daoPanel').waitFor()
    // Outside the chain's pages, none of their boundaries is left.
    await page.evaluate(() => (location.hash = '#/plugins'))
    await page.locator('[data-plugin=messy]').getByText('plugins/messy.js').waitFor()
    expect(new Set(await pluginLog(page))).toEqual(new Set(['daoPanel', 'treasurySection']))
    expect(await textOf(page.locator('body'))).not.toContain('no goodbye')
  })

  test('the site holds the example plugins, for a config to list', async () => {
    const names = ['adminList', 'counter', 'epochManager', 'nameService', 'nftMinter', 'ownable']
    const page = await openApp(
      { chains: [], plugins: names.map((name) => `plugins/${name}.js`) },
      '#/gallery',
    )
    const card = page.locator('[data-side=reading] [data-action=counter]')
    // The count is the plugin's own example answer.
    await card.getByText('41', { exact: true }).waitFor({ timeout: 120_000 })
    const origins = (await textOf(page.locator('main'))).match(/From the plugin \S+/g)
    expect(new Set(origins).size).toBe(names.length)
    expect(await failures(page)).toEqual([])
  })

  test('a page with none fetches no code for them, whatever its link says', async () => {
    const requests = []
    const page = await openApp({ chains: [] }, '?plugins=extra.js#/?plugins=extra.js', {
      prepare: async (opened) =>
        opened.on('request', (request) => requests.push(new URL(request.url()).pathname)),
    })
    await page.getByRole('heading', { level: 1 }).waitFor()
    expect(requests).toContain('/config.json')
    expect(requests.filter((path) => /shared-|plugins|extra/i.test(path))).toEqual([])
  })
})
