import { copyFileSync, cpSync, mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { CosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import { beforeAll, expect, onTestFinished, test } from 'vitest'
import { PROJECT_DIR } from '../../src/cli/paths'
import { freePort } from '../../src/cli/ports'
import { serveApp } from '../../src/cli/serveApp'
import {
  addAction,
  box,
  button,
  cardKeys,
  clickUntilStatus,
  daoRoute,
  submit,
} from '../browser/support/member'
import { describeInBrowser, openUrl } from '../support/browser'
import { codeBlocks, emptyFolder } from './project'

const [packed, user] = [emptyFolder(), emptyFolder()]
const write = (name, text) => writeFileSync(join(user.dir, name), text)
const configAt = async (url) => (await fetch(`${url}config.json`)).json()

/** The tutorial's commands, but for the last, which serves the app and so never ends. */
const commands = codeBlocks('guide/write-an-action.md')
  .filter((code) => /^np[mx] /.test(code))
  .flatMap((code) => code.trim().split('\n'))
const serveFlags = commands.pop().split(' ').slice(2)
const printed = []

/** The files that the page on plugins spells out, each named in its first line. */
function writeDocumentedFiles() {
  const files = codeBlocks('plugins.md').flatMap((code) => {
    const name = /^(?:\/\/|<!--) (\w[\w.]+)/.exec(code)?.[1]
    return name ? [[name, code]] : []
  })
  for (const [name, code] of files) write(name, code)
}

/** The rehearsal runs in a worker, which each way of serving the app has to find. */
const rehearsed = (page) =>
  expect.poll(() => page.locator('[data-rehearsal]').first().getAttribute('data-rehearsal')).toBe('confirmed')

/** Drafts a proposal on the page, passes it and executes it. */
async function retireTokens(page, chain) {
  const client = await CosmWasmClient.connect(chain.rpc[0])
  const [token] = await client.queryContractSmart(chain.daos[0], { cw20_token_list: {} })
  const supply = async () => BigInt((await client.queryContractSmart(token, { token_info: {} })).total_supply)
  const before = await supply()

  await box(page, 'Account').selectOption({ label: 'Member 1' })
  await box(page, 'Title').fill('Retire some tokens')
  const card = await addAction(page, 'Retire tokens', { 'Token contract': token })
  await card.getByText('BUILD').first().waitFor()
  await box(card, 'Amount').fill('1.5')
  await draftMotto(page)
  await button(page, 'Preview').click()
  await submit(page)
  await expect.poll(() => cardKeys(page)).toEqual(['retireTokens', 'setMotto'])
  await rehearsed(page)
  await button(page, 'Vote yes').click()
  await page.getByText('Your vote: Yes').waitFor()
  await box(page, 'Account').selectOption({ label: 'Member 2' })
  await clickUntilStatus(page, 'Vote yes', 'passed')
  await clickUntilStatus(page, 'Execute', 'executed')

  expect(await supply()).toBe(before - 1_500_000n)
  expect(await client.queryContractSmart(chain.daos[0], { get_item: { key: 'motto' } })).toEqual({
    item: 'Onward',
  })
  expect(await page.locator('[data-warning=pluginFailed]').count()).toBe(0)
  return token
}

/** The action in the classic style takes its default from the chain, and its validation from the page's form. */
async function draftMotto(page) {
  const card = await addAction(page, 'Set motto')
  await expect.poll(() => box(card, 'Motto').inputValue()).toBe('Long live Builders Guild')
  await box(card, 'Motto').fill('')
  await button(page, 'Preview').click()
  await card.getByRole('alert').waitFor()
  await box(card, 'Motto').fill('Onward')
}

describeInBrowser('installed from the tarball', () => {
  beforeAll(async () => {
    await packed.run(`cd "${PROJECT_DIR}" && npm pack --pack-destination "${packed.dir}"`)
    for (const command of commands) printed.push(await user.run(command.replace('/path/to', packed.dir)))

    writeDocumentedFiles()
    cpSync(join(user.dir, 'retire-tokens'), join(user.dir, 'motto'), { recursive: true })
    copyFileSync(join(PROJECT_DIR, 'tests/unit/plugins/classicAction.tsx'), join(user.dir, 'motto/index.tsx'))
    cpSync(join(user.dir, 'retire-tokens'), join(user.dir, 'treasurer'), { recursive: true })
    write('treasurer/index.tsx', "export { default } from '../treasurer.js'")
    await user.run('npx vite build motto && npx vite build treasurer')
  })

  test("the tutorial's plugin passes its tests, and the manual's code type-checks under Node's rules too", async () => {
    expect(printed.join()).toMatch(/Tests +2 passed/)
    write('mistake.ts', "import { wire } from 'cw-docket'\n// @ts-expect-error\nwire.text(1)")
    write(
      'shipped.ts',
      "import type { Plugin } from 'cw-docket'\nimport { counter } from 'cw-docket/plugins'\ncounter satisfies Plugin",
    )
    const script = "import('cw-docket/plugins').then(({ counter }) => console.log(counter.name))"
    expect(await user.run(`node -e "${script}"`)).toMatch(/counter/i)
    const flags = '--noEmit --strict --skipLibCheck --jsx react-jsx --module nodenext'
    await user.run(`npm pkg set type=module && npx tsc ${flags} *.ts *.tsx motto/index.tsx`)
  })

  test('the page and the command use plugins that are loaded at run time', async () => {
    const plugins = ['../treasurer/dist/plugin.js', '../motto/dist/plugin.js']
    write('retire-tokens/config.json', JSON.stringify({ chains: [], plugins }))
    const url = await user.serve('cw-docket', '--port', '0', ...serveFlags)
    const [chain] = (await configAt(url)).chains
    const page = await openUrl(url + daoRoute(chain.chainId, chain.daos[0]))
    await page.getByRole('region', { name: 'Our name' }).getByText('Builders Guild').waitFor()
    await page.getByRole('link', { name: 'New proposal' }).first().click()
    const token = await retireTokens(page, chain)
    await page.locator('[data-action=retireTokens] [data-warning=burnsTokens]').waitFor()

    write('retire-tokens/chain.json', JSON.stringify({ chains: [chain], plugins }))
    const docket = (line) => user.run(`npx cw-docket ${line} --config retire-tokens/chain.json`)
    const reviewed = await docket(`review '${page.url()}'`)
    for (const text of ['**Retire tokens**', 'Burnt tokens are gone', 'setMotto was passed over'])
      expect(reviewed).toContain(text)
    // The package has its own entry for the machine's thread.
    expect(JSON.parse(await docket(`review '${page.url()}' --json`)).rehearsal.status).toBe('confirmed')
    const actions = [{ key: 'retireTokens', data: { contract: token, amount: '5' } }]
    write('actions.json', JSON.stringify(actions))
    expect(await docket(`draft actions.json --actions --dao ${chain.daos[0]} 2>&1`)).toMatch(
      /^warning burnsTokens: .*"contract_addr"/s,
    )

    write(
      'script.mjs',
      `import { buildMessages, createClient, review } from 'cw-docket/core'
      const [client, sender] = [createClient(${JSON.stringify(chain)}), '${chain.daos[0]}']
      const actions = [{ key: 'spend', data: { to: '${chain.daos[1]}', denom: 'ucosm', amount: '5' } }]
      console.log((await review(client, { sender, msgs: await buildMessages(client, { sender, actions }) })).verdict)`,
    )
    expect(await user.run('node script.mjs')).toBe('clear\n')
  })

  test('an app made with createApp does the same from a sub-path of a static host', async () => {
    const config = await configAt(await user.serve('cw-docket', '--port', '0'))
    const [chain] = config.chains
    await user.run(
      'npx vite build --outDir host/some/path && cp motto/dist/plugin.js host/some/path/motto.js',
    )
    write('host/some/path/config.json', JSON.stringify({ ...config, plugins: ['motto.js'] }))
    const host = await serveApp(join(user.dir, 'host'), null)
    onTestFinished(host.stop)

    let release
    const loaderSeen = new Promise((resolve) => (release = resolve))
    const page = await openUrl(
      `${host.url}some/path/${daoRoute(chain.chainId, chain.daos[0], '/proposals/new')}`,
      {
        prepare: (opened) =>
          opened.route('**/config.json', (route) => loaderSeen.then(() => route.continue())),
      },
    )
    await page.getByText('One moment…').waitFor().finally(release)
    await page.getByRole('link', { name: 'Guild Hall' }).waitFor()
    await retireTokens(page, chain)

    // The app's bundler has to carry the package's worker along.
    await page.goto(`${host.url}some/path/${daoRoute(chain.chainId, chain.daos[0], '/proposals/A6')}`)
    await page.locator('[data-rehearsal=confirmed]').waitFor()
  })

  test("that app runs in Vite's development server", async () => {
    const docket = await user.serve('cw-docket', '--port', '0')
    await user.run(`sed 's#http://127.0.0.1:8080#${docket}#' vite.config.mjs > own-port.config.mjs`)
    const url = await user.serve(
      'vite',
      '-c',
      'own-port.config.mjs',
      '--host',
      '127.0.0.1',
      '--port',
      `${await freePort()}`,
    )
    const page = await openUrl(`${url}#/gallery`)
    await page
      .locator('[data-exhibit=retireTokens] [data-side=reading] [data-action=retireTokens]')
      .waitFor({ timeout: 120_000 })
  })

  test("cw-docket dev reloads a plugin as it is saved, and gives React's errors in full", async () => {
    const source = (body) => `import { useState } from 'react'
      export default { name: 'live', slots: { daoPanel: { title: 'Live', Component: () => ${body} } } }`
    mkdirSync(join(user.dir, 'live'), { recursive: true })
    write('live/index.tsx', source("<p>{useState('First words')[0]}</p>"))
    const url = await user.serve('cw-docket', 'dev', 'live', '--port', '0')
    const [chain] = (await configAt(url)).chains
    const page = await openUrl(url + daoRoute(chain.chainId, chain.daos[0]))
    await page.getByText('First words').waitFor({ timeout: 120_000 })

    const said = page.waitForEvent('console', (line) => line.text().includes('should have a unique "key"'))
    write('live/index.tsx', source("<p>{['Second words'].map((text) => <b>{text}</b>)}</p>"))
    await Promise.all([said, page.getByText('Second words').waitFor()])
    await page.getByRole('link', { name: /Tidy up the grant escrow/ }).click()
    await rehearsed(page)
  })

  test("the package's own site works from a sub-path, under a strict policy", async () => {
    const host = await serveApp(join(user.dir, 'node_modules'), null)
    onTestFinished(host.stop)
    const page = await openUrl(`${host.url}cw-docket/dist/#/gallery`)
    await page.locator('[data-side=reading] [data-action=spend]').first().waitFor()
    const policy = await page.locator('meta[http-equiv=Content-Security-Policy]').getAttribute('content')
    expect(policy).toMatch(/^default-src 'none'; script-src 'self' 'sha256-[^' ]+';/)
    expect(policy).not.toContain('unsafe')
  })
})
