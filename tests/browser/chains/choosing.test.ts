import { toBech32 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { registryChains } from '../../../build/registryChains'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { describeInBrowser, openApp } from '../../support/browser'
import { startFaultProxy } from '../../support/faultProxy'
import { bankSend, createToken, testChain } from '../../support/testChain'
import { addAction, box, button, cards, connectAs, link, textOf } from '../support/member'

const HEX = '0xc1BB1E987B2804a5617679021e5caf344FD4831e'

const connection = (page) => page.locator('[data-connection]')

/** The local node under another chain id. */
async function nodeServing(chainId) {
  return startFaultProxy((await testChain()).rpcUrl, {
    rewrite({ method }, { result }) {
      if (method === 'status') result.node_info.network = chainId
    },
  })
}

/** Answers the page's https requests from `node` before they leave it, and notes what it asked for. */
function standInForPublicNodes(node) {
  const asked = []
  const chainFiles = []
  async function prepare(page) {
    page.on('request', (request) => chainFiles.push(...(request.url().match(/(?<=\/chain-)[a-z]+/) ?? [])))
    await page.exposeFunction('noteRequest', (url) => asked.push(url))
    await page.addInitScript((local) => {
      const realFetch = window.fetch
      window.fetch = async (url, init) => {
        if (!String(url).startsWith('https:')) return realFetch(url, init)
        await window.noteRequest(url)
        return realFetch(local, init)
      }
    }, node.url)
  }
  return { asked, chainFiles, prepare }
}

describeInBrowser('chains', () => {
  test('a chain that has stopped is not offered, and its links still open and say why', async () => {
    const { prepare } = standInForPublicNodes(await nodeServing('migaloo-1'))
    const page = await openApp({ chains: [] }, '#/', { prepare })
    await link(page, 'Osmosis').waitFor()
    expect(await link(page, 'Migaloo').count()).toBe(0)

    await page.goto(page.url().replace(/#.*/, `#/migaloo-1/dao/${exampleAddress('migaloo', 1, 'contract')}`))
    await page.getByText('Migaloo has made no block since about November 2025').waitFor()
    await expect.poll(() => textOf(connection(page))).toBe('Migaloo Connected')
  })

  test('a pasted address finds its shipped chain, which is loaded and contacted only then', async () => {
    const juno = registryChains().find(({ chainId }) => chainId === 'juno-1')
    const { asked, chainFiles, prepare } = standInForPublicNodes(await nodeServing('juno-1'))
    const page = await openApp({ chains: [] }, '#/', { prepare })
    await link(page, 'Osmosis').waitFor()
    const address = exampleAddress('juno', 1, 'contract')
    await box(page, 'DAO address or link').fill(address)
    expect({ asked, chainFiles }).toEqual({ asked: [], chainFiles: [] })

    await button(page, 'Open').click()
    await page.waitForURL(`**/#/juno-1/dao/${address}`)
    await expect.poll(() => textOf(connection(page))).toBe('Juno Connected')
    expect(asked[0]).toBe(juno.rpc[0])
    expect(chainFiles).toEqual(['juno'])

    await link(page, 'Juno').click()
    await page.locator('a[href$="/inspect"]').click()
    await box(page, 'Messages').fill(JSON.stringify(bankSend(address, '1500000', 'ujuno')))
    await expect.poll(() => textOf(cards(page))).toContain('Send 1.5 JUNO to')
    expect(await link(cards(page), 'Open in the explorer').first().getAttribute('href')).toBe(
      juno.explorer.address.replace('{address}', address),
    )
  })

  test('a chain in config.json takes the place of the shipped one with its id', async () => {
    const { config } = await testChain()
    const node = await nodeServing('juno-1')
    const { asked, chainFiles, prepare } = standInForPublicNodes(node)
    const page = await openApp(
      { chains: [{ ...config, chainId: 'juno-1', name: 'Our Juno', rpc: [node.url] }] },
      '#/',
      { prepare },
    )
    await page.getByRole('link', { name: 'Builders Guild' }).click()
    await expect.poll(() => textOf(connection(page))).toBe('Our Juno Connected')
    await link(page, 'Our Juno').click()
    await link(page, 'Osmosis').waitFor()
    expect(await link(page, 'Juno').count()).toBe(0)
    expect({ asked, chainFiles }).toEqual({ asked: [], chainFiles: [] })
  })

  test('a user sets their own node for a shipped chain, and takes it back', async () => {
    const chain = await testChain()
    const [own, broken] = [
      await nodeServing('juno-1'),
      await startFaultProxy(chain.rpcUrl, { fault: () => 500 }),
    ]
    const { asked, prepare } = standInForPublicNodes(await nodeServing('juno-1'))
    const page = await openApp({ chains: [] }, '#/juno-1', { prepare })
    await page.getByText('Use your own node').click()
    for (const [url, refusal] of [
      ['rpc.example', 'must begin with https://'],
      [broken.url, 'No RPC node answers there: HTTP 500'],
      [chain.rpcUrl, `serves the chain “${chain.config.chainId}”, not “juno-1”`],
    ]) {
      await box(page, 'RPC URL').fill(url)
      await button(page, 'Check and use').click()
      await page.getByText(refusal).waitFor()
      expect(await box(page, 'RPC URL').inputValue()).toBe(url)
    }
    await box(page, 'RPC URL').fill(own.url)
    await button(page, 'Check and use').click()
    await page.getByText(`only your node, ${own.url}`).waitFor()

    await page.reload()
    await link(page, 'Send from your wallet').click()
    await expect.poll(() => textOf(connection(page))).toBe('Juno Connected')
    expect(await connection(page).getAttribute('title')).toBe(own.url)
    expect(asked).toEqual([])

    await link(page, 'Juno').click()
    await button(page, 'Stop using it').click()
    await link(page, 'Send from your wallet').click()
    await expect.poll(() => asked.length).toBeGreaterThan(0)
  })

  test('a user adds a chain, opens a DAO on it after a reload, and removes it', async () => {
    const { config, rpcUrl, membersDao, kind } = await testChain()
    const page = await openApp({ chains: [] })
    await page.getByText('Add a chain').click()
    const typed = {
      Name: 'Mine',
      'Chain id': 'juno-1',
      'RPC URL': rpcUrl,
      'Address prefix': 'wasm',
      'Gas price': '0,025 ucosm',
      'Symbol of the fee token': 'MINE',
    }
    for (const [label, text] of Object.entries(typed)) await box(page, label).fill(text)
    await button(page, 'Check and add').click()
    await page.getByText('already here as Juno').waitFor()
    await page.getByText('Enter a price and a denom').waitFor()

    await box(page, 'Gas price').fill('0.025ucosm')
    await box(page, 'Chain id').fill('other-1')
    await button(page, 'Check and add').click()
    await page.getByText(`serves the chain “${config.chainId}”, not “other-1”`).waitFor()
    await box(page, 'Chain id').fill('')
    for (const [label, wrong, right] of [
      ['Address prefix', 'juno', 'wasm'],
      ['Gas price', '0.025ujuno', '0.025ucosm'],
    ]) {
      await box(page, label).fill(wrong)
      await button(page, 'Check and add').click()
      await page.getByRole('alert').getByText(wrong.replace('0.025', '“')).waitFor()
      await box(page, label).fill(right)
    }
    await box(page, 'Name').fill('Typo')
    await button(page, 'Check and add').click()
    await page.getByRole('heading', { name: 'DAOs on Typo' }).waitFor()

    await page.getByText('Edit the chain').click()
    const editor = page.locator('form', { has: button(page, 'Check and save') })
    await box(editor, 'Name').fill('Mine')
    // wasmd tells both, and the devnet neither.
    if (kind === 'wasmd')
      for (const label of ['Address prefix', 'Gas price']) await box(editor, label).fill('')
    await button(page, 'Check and save').click()
    await page.getByRole('heading', { name: 'DAOs on Mine' }).waitFor()

    await page.reload()
    await box(page, 'DAO address or link').fill(membersDao.core)
    await button(page, 'Open').click()
    await page.getByRole('heading', { name: 'Builders Guild' }).waitFor()
    await page
      .getByText(/[\d,]+ MINE/)
      .first()
      .waitFor()

    await link(page, 'Mine').click()
    await button(page, 'Remove the chain').click()
    await page.getByRole('link', { name: 'Builders Guild' }).waitFor()
    await button(page, 'Yes, remove it').click()
    await page.reload()
    await link(page, 'Juno').waitFor()
    expect(await link(page, 'Mine').count()).toBe(0)
    expect(await page.getByRole('link', { name: 'Builders Guild' }).count()).toBe(0)
  })

  test("an added chain's new RPC URL takes the place of the user's own node, as its form says", async () => {
    const { config, rpcUrl } = await testChain()
    const [own, next] = [await startFaultProxy(rpcUrl), await startFaultProxy(rpcUrl)]
    const stored = { version: 1, chains: [config], nodes: [{ chainId: config.chainId, rpc: own.url }] }
    const page = await openApp({ chains: [] }, `#/${config.chainId}`, {
      prepare: (blank) =>
        blank.addInitScript((text) => localStorage.setItem('docket/v1/chains', text), JSON.stringify(stored)),
    })
    await page.getByText('Edit the chain').click()
    await page.getByText(`uses your own node, ${own.url}, in place of this one`).waitFor()
    await box(page, 'RPC URL').fill(next.url)
    await button(page, 'Check and save').click()
    await page.getByText('Use your own node').waitFor()
    await link(page, 'Send from your wallet').click()
    await expect.poll(() => connection(page).getAttribute('title')).toBe(next.url)
  })

  test('a pasted address is looked for on every named chain with its prefix', async () => {
    const { config, membersDao } = await testChain()
    const other = await nodeServing('other-1')
    const page = await openApp({
      chains: [{ ...config, chainId: 'other-1', name: 'Other', rpc: [other.url] }, config],
    })
    await box(page, 'DAO address or link').fill(membersDao.core)
    await button(page, 'Open').click()
    const choices = page.locator('[data-warning="severalChains"]').getByRole('link')
    await expect.poll(() => choices.allInnerTexts()).toEqual(['Other', config.name])

    const { rewrite } = other.rules
    other.rules.rewrite = (call, answer) =>
      call.method === 'abci_query'
        ? { result: { response: { code: 6, log: 'no such contract' } } }
        : rewrite(call, answer)
    await button(page, 'Open').click()
    await page.waitForURL(new RegExp(`#/${config.chainId}/dao/`))
  })

  test('a 0x address is converted on a chain with an EVM, and refused elsewhere', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const config = chain.configFor([member])
    const evmChain = { ...config, chainId: 'evm-1', evm: true, rpc: [(await nodeServing('evm-1')).url] }
    const page = await openApp({ chains: [config, evmChain] }, `#/${config.chainId}/wallet`)
    await addAction(page, 'Spend', { Recipient: HEX })
    await box(page, 'Recipient').blur()
    await page.getByText('belongs to a different key').waitFor()

    await page.evaluate(() => (location.hash = '#/evm-1/wallet'))
    await expect.poll(() => cards(page).count()).toBe(0)
    await connectAs(page, member)
    const card = await addAction(page, 'Spend', { Recipient: HEX.replace('BB', 'Bb') })
    await box(card, 'Token').selectOption({ label: 'COSM' })
    await box(card, 'Amount').fill('1')
    await button(page, 'Preview').click()
    await page.getByText('capitals do not match its checksum').waitFor()

    const converted = toBech32('wasm', Buffer.from(HEX.slice(2), 'hex'))
    await box(card, 'Recipient').fill(` ${HEX} `)
    await page.getByText(`the 0x address is used as ${converted}`).waitFor()
    await button(page, 'Preview').click()
    await button(page, 'Sign and send').waitFor()
    await expect.poll(() => textOf(cards(page))).toContain(`Recipient ${converted}`)
  })

  test('of a long list of cw20s, those held are offered and the others asked about once', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const held = await createToken(member, chain.codeIds, {
      balances: [{ address: member.address, amount: '5' }],
    })
    const others = Array.from({ length: 12 }, (_, seed) => exampleAddress('wasm', seed, 'contract'))
    const assets = [held, ...others].map((denom, index) => ({ denom, symbol: `T${index}`, decimals: 0 }))
    const node = await startFaultProxy(chain.rpcUrl)
    const config = { ...chain.configFor([member]), assets, rpc: [node.url] }
    const page = await openApp({ chains: [config] }, `#/${config.chainId}/wallet`)
    await connectAs(page, member)
    await box(await addAction(page, 'Spend'), 'Token').selectOption({ label: 'T0' })

    const timesAsked = (token) =>
      node.calls('abci_query').filter(({ params }) => Buffer.from(params.data, 'hex').includes(token)).length
    const before = timesAsked(held)
    await chain.newAccount()
    await expect.poll(() => timesAsked(held)).toBeGreaterThan(before)
    expect(others.map(timesAsked)).toEqual(others.map(() => 1))
  })
})
