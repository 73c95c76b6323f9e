import type { Page } from 'playwright-core'
import { codeIdOf } from '../../src/devnet/seed/contracts'
import { createMembersDao } from '../../src/devnet/seed/createMembersDao'
import { msgExecute, msgInstantiate } from '../../src/devnet/seed/messages'
import { msgPropose, msgVote } from '../../src/devnet/seed/proposals'
import { eventValues, transact } from '../../src/devnet/seed/signer'
import { type Figure, median, medians } from './figures'
import { mixedMessages } from './proposals'
import { noted } from './readable'
import type { Stage } from './stage'

const PER_TX = 10
const [FEW, MANY, TOKENS] = [30, 600, 200]

/** A large DAO's list, search and treasury. */
export async function measureHome(stage: Stage): Promise<Figure[]> {
  const site = await stage.serve()
  const [small, large] = [await daoWith(stage, FEW, 0), await daoWith(stage, MANY, TOKENS)]
  const firstRows = (dao: string) => () =>
    stage.withPage(async (page) => {
      await page.addInitScript(() => {
        new MutationObserver((_, observer) => {
          if (!document.querySelector('[data-proposal]')) return
          observer.disconnect()
          requestAnimationFrame(() => setTimeout(() => (window.paintedAt = performance.now())))
        }).observe(document, { subtree: true, childList: true })
      })
      await page.goto(site + stage.daoRoute(dao))
      return { ms: await noted(page, 'paintedAt') }
    })
  const [few, many] = await medians(firstRows(small), firstRows(large))

  const visits = await stage.withPage(async (page) => {
    const searched = async () => {
      await page.getByText(`1 of ${MANY}`).waitFor()
      await page.getByText('still being read').waitFor({ state: 'detached' })
    }
    const search = await twoVisits(page, site + stage.daoRoute(large, '?q=A77'), searched)
    const times = []
    for (const [word, found] of [
      ['admin', MANY],
      ['nothing', 0],
      ['a599', 1],
      ['spend', MANY],
      ['nobody', 0],
    ]) {
      times.push(
        await page
          .getByLabel('Search proposals')
          .evaluate(timeSearch, { word, shows: `${found} of ${MANY}` }),
      )
    }
    const treasury = await twoVisits(page, site + stage.daoRoute(large, '/treasury'), () =>
      page.locator('[data-reconciled=true]').waitFor(),
    )
    return { search, treasury, ms: median(times) }
  })

  return [
    { label: `First rows, ${FEW} proposals`, value: few.ms, unit: 'ms' },
    { label: `First rows, ${MANY} proposals and ${TOKENS} tokens`, value: many.ms, unit: 'ms' },
    { label: '  slower by', value: many.ms / few.ms, unit: 'times', atMost: 1.2 },
    { label: 'A repeated search', value: visits.ms, unit: 'ms', atMost: 100 },
    { label: 'Search, first visit', value: visits.search[0], unit: 'calls' },
    { label: '  second visit', value: visits.search[1], unit: 'calls', atMost: 60 },
    { label: 'Treasury and ledger, first visit', value: visits.treasury[0], unit: 'calls' },
    { label: '  second visit', value: visits.treasury[1], unit: 'calls', atMost: 60 },
  ]
}

/** The calls to the node until the page is ready, on a first load and on a second. */
async function twoVisits(page: Page, url: string, ready: () => Promise<unknown>): Promise<number[]> {
  const counts = []
  for (let visit = 0; visit < 2; visit++) {
    await page.goto('about:blank')
    let calls = 0
    const count = (request) =>
      (calls += request.method() === 'POST' ? [request.postDataJSON()].flat().length : 0)
    page.on('request', count)
    await page.goto(url)
    await ready()
    page.off('request', count)
    counts.push(calls)
  }
  return counts
}

/** Runs in the page: from the text's arrival in the box to the frame after the new count. */
async function timeSearch(box: HTMLInputElement, { word, shows }): Promise<number> {
  const start = performance.now()
  box.select()
  document.execCommand('insertText', false, word)
  while (!box.closest('main').querySelector('section [role=status]').textContent.startsWith(shows))
    await new Promise(requestAnimationFrame)
  await new Promise((done) => setTimeout(done))
  return performance.now() - start
}

async function daoWith({ member, codeIds }: Stage, proposals: number, tokens: number): Promise<string> {
  const dao = await createMembersDao(member, codeIds)
  const batch = <T>(make: (index: number) => T) => Array.from({ length: PER_TX }, (_, index) => make(index))
  const msg = {
    name: 'Token',
    symbol: 'TOKEN',
    decimals: 6,
    initial_balances: [{ address: member.address, amount: '9' }],
  }
  for (let made = 0; made < tokens; made += PER_TX) {
    const created = await transact(
      member,
      batch(() => msgInstantiate(member, { codeId: codeIdOf(codeIds, 'cw20-base'), label: 'Token', msg })),
    )
    const send = { contract: dao.core, amount: '9', msg: '' }
    await transact(
      member,
      eventValues(created, 'instantiate', '_contract_address').map((token) =>
        msgExecute(member, token, { send }),
      ),
    )
  }
  const msgs = mixedMessages(3, dao.group)
  for (let made = 0; made < proposals; made += PER_TX) {
    // All but the newest are settled, as in a real DAO.
    const votes =
      made + PER_TX < proposals ? batch((index) => msgVote(member, dao, made + index + 1, 'no')) : []
    await transact(member, [
      ...batch((index) => msgPropose(member, dao, { title: `Item ${made + index + 1}`, msgs })),
      ...votes,
    ])
  }
  return dao.core
}
