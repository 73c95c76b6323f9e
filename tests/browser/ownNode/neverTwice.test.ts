import type { Page } from 'playwright-core'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { DEV_ACCOUNTS } from '../../../src/devnet/seed/devChain'
import { bankSend } from '../../../src/devnet/seed/messages'
import { msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { transact } from '../../../src/devnet/seed/signer'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { describeInBrowser, openApp } from '../../support/browser'
import { createFakeWallet } from '../../support/fakeWallet'
import { type Call, startFaultProxy } from '../../support/faultProxy'
import { startStakingChain } from '../../support/stakingChain'
import { addPayment, connectedAs, connectWith } from '../support/extension'
import { box, button, daoRoute } from '../support/member'

const STEPS = ['estimating', 'signing', 'broadcasting', 'confirming'] as const
const UPSETS = ['a cut network', 'a reload', 'a second tab'] as const
const JOBS = ['proposing', 'voting', 'executing', 'sending', 'creating'] as const

/** Each job meets one upset at each step. The seeds 0, 1 and 2 between them make every combination. */
const SEED = Number(process.env.DOCKET_SEED ?? 0)
const CASES = JOBS.flatMap((job, row) =>
  STEPS.map((step, column) => ({ job, step, upset: UPSETS[(SEED + row + column) % UPSETS.length] })),
)
const OUTAGE_MS = 3_000

let chain: Awaited<ReturnType<typeof startStakingChain>>
let payees = 0

const ask = (query) => chain.member.client.queryContractSmart(chain.dao.proposalModule, query)
const proposals = (): Promise<number> => ask({ proposal_count: {} })
const inDao = (rest: string) => daoRoute(chain.config.chainId, chain.dao.core, rest)
const paid = async (address) => Number((await chain.member.client.getBalance(address, 'ucosm')).amount) / 1e6

/** The page of a job, what to type there, the buttons that lead to signing, and how often the chain has done it. */
async function prepare(job: (typeof JOBS)[number]) {
  const { member, dao, config, codeIds } = chain
  const payee = exampleAddress('wasm', ++payees)
  const before = await proposals()
  const id = before + 1
  const proposing = msgPropose(member, dao, { msgs: [bankSend(payee, '1000000', 'ucosm')] })
  const daos = async () => (await member.client.getContracts(codeIds['dao-dao-core'])).length
  switch (job) {
    case 'proposing':
      return {
        route: inDao('/proposals/new'),
        fill: (page: Page) => box(page, 'Title').fill('Once'),
        buttons: ['Preview', 'Sign and submit'],
        count: async () => (await proposals()) - before,
      }
    case 'voting':
      await transact(member, [proposing])
      return {
        route: inDao(`/proposals/A${id}`),
        buttons: ['Vote yes'],
        count: async () => (await ask({ list_votes: { proposal_id: id } })).votes.length,
      }
    case 'executing':
      await transact(member, [proposing, msgVote(member, dao, id, 'yes')])
      return { route: inDao(`/proposals/A${id}`), buttons: ['Execute'], count: () => paid(payee) }
    case 'sending':
      return {
        route: `#/${config.chainId}/wallet`,
        fill: (page: Page) => addPayment(page, payee, '1'),
        buttons: ['Preview', 'Sign and send'],
        count: () => paid(payee),
      }
    case 'creating': {
      const existing = await daos()
      const fill = (page: Page) =>
        box(page, 'Name')
          .fill('Once')
          .then(() => box(page, 'Address').fill(member.address))
      return {
        route: `#/${config.chainId}/create`,
        fill,
        buttons: ['Preview', 'Sign and create'],
        count: async () => (await daos()) - existing,
      }
    }
  }
}

/** An impatient member presses whatever the page lets them. */
async function pressAny(page: Page, names: string[]) {
  for (const name of names) {
    const offered = button(page, name).and(page.locator(':enabled'))
    // The page may move on between the look and the press.
    if (await offered.isVisible()) await offered.click({ timeout: 1_000 }).catch(() => undefined)
  }
}

describeInBrowser('with blocks two seconds apart', () => {
  beforeAll(async () => void (chain = await startStakingChain({ blockTime: '2s' })))
  afterAll(() => chain?.stop())

  test.each(CASES)('$job happens once after $upset while $step', async ({ job, step, upset }) => {
    const { member, config } = chain
    const { route, fill, buttons, count } = await prepare(job)
    const sequence = async () => (await member.client.getSequence(member.address)).sequence
    const before = await sequence()
    const proxy = await startFaultProxy(config.rpc[0])
    const wallet = createFakeWallet(DEV_ACCOUNTS[0])
    const page = await openApp({ chains: [{ ...config, rpc: [proxy.url] }] }, route, {
      prepare: wallet.injectInto,
    })
    await connectWith(page, 'keplr')
    await connectedAs(page, member)
    await fill?.(page)
    for (const name of buttons.slice(0, -1)) await button(page, name).click()
    await button(page, buttons.at(-1)).and(page.locator(':enabled:not([aria-disabled])')).waitFor()

    // The step stands still until the upset has begun.
    const [reached, begun] = [withResolvers(), withResolvers()]
    let isCut = false
    const pauseAt = (here: string) => (here === step ? (reached.resolve(), begun.promise) : undefined)
    wallet.behaviour.onPrompt = () => pauseAt('signing')
    proxy.rules.fault = async (calls: Call[]) => {
      if (calls.some(({ params }) => params.path?.endsWith('/Account')) && wallet.signRequests.length === 0)
        await pauseAt('estimating')
      if (calls[0].method === 'broadcast_tx_sync') await pauseAt('broadcasting')
      if (calls[0].method === 'tx') await pauseAt('confirming')
      return isCut ? 'dropBefore' : undefined
    }
    await button(page, buttons.at(-1)).click()
    await reached.promise

    const pages = [page]
    if (upset === 'a cut network') {
      isCut = true
      setTimeout(() => (isCut = false), OUTAGE_MS)
    } else if (upset === 'a reload') {
      // What the old page had under way dies with it.
      isCut = true
      await page.reload({ waitUntil: 'commit' })
      setTimeout(() => (isCut = false), 200)
    } else {
      // A copy of the tab, with all that the first one holds.
      const [tab] = await Promise.all([
        page.context().waitForEvent('page'),
        page.evaluate(() => void open(location.href)),
      ])
      await wallet.injectInto(tab)
      await tab.reload()
      await connectedAs(tab, member)
      pages.push(tab)
    }
    if (upset !== 'a cut network' && ['broadcasting', 'confirming'].includes(step)) {
      await pages
        .at(-1)
        .getByText(/^[0-9A-F]{64}$/)
        .first()
        .waitFor()
    }
    begun.resolve()

    // Pressing goes on until every page knows the outcome, and nothing is left to press.
    const isBusy = (open: Page) =>
      open
        .getByText(
          /Estimating the fee|Waiting for (the signature|a block)|Sending the transaction|still on its way/,
        )
        .count()
    let quietTurns = 0
    await expect
      .poll(
        async () => {
          const [done, ...busy] = await Promise.all([count(), ...pages.map(isBusy)])
          quietTurns = done > 0 && !isCut && !busy.some(Boolean) ? quietTurns + 1 : 0
          for (const open of pages) await pressAny(open, buttons)
          return quietTurns
        },
        { timeout: 90_000, interval: 400 },
      )
      .toBeGreaterThan(2)
    expect([await count(), await sequence()]).toEqual([1, before + 1])
  })
})

function withResolvers() {
  let resolve: () => void
  return { promise: new Promise<void>((done) => (resolve = done)), resolve: () => resolve() }
}
