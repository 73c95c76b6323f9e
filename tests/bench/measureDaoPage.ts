import { createMembersDao } from '../../src/devnet/seed/createMembersDao'
import { msgPropose } from '../../src/devnet/seed/proposals'
import { transact } from '../../src/devnet/seed/signer'
import { type Figure, medians } from './figures'
import { mixedMessages } from './proposals'
import { noted } from './readable'
import type { Stage } from './stage'

const PROPOSALS_PER_TX = 10

export async function measureDaoPage(stage: Stage): Promise<Figure[]> {
  const site = await stage.serve()
  const load = (dao: string, count: number) => () =>
    stage.withPage(async (page) => {
      await page.addInitScript((newest) => {
        new MutationObserver((_, observer) => {
          if (!document.querySelector(newest) || document.querySelector('[aria-busy=true]')) return
          observer.disconnect()
          requestAnimationFrame(() => setTimeout(() => (window.paintedAt = performance.now())))
        }).observe(document, { subtree: true, childList: true })
      }, `a[href$="/proposals/A${count}"]`)
      await page.goto(site + stage.daoRoute(dao))
      return { ms: await noted(page, 'paintedAt') }
    })
  const [few, many] = await medians(
    load(await daoWith(stage, 30), 30),
    load(await daoWith(stage, 1000), 1000),
  )
  return [
    { label: 'DAO page, 30 proposals', value: few.ms, unit: 'ms' },
    { label: 'DAO page, 1,000 proposals', value: many.ms, unit: 'ms' },
    { label: '  slower by', value: many.ms / few.ms, unit: 'times', atMost: 1.2 },
  ]
}

async function daoWith({ member, codeIds }: Stage, count: number): Promise<string> {
  const dao = await createMembersDao(member, codeIds)
  const proposal = msgPropose(member, dao, { msgs: mixedMessages(3, dao.group) })
  for (let made = 0; made < count; made += PROPOSALS_PER_TX) {
    await transact(member, Array(PROPOSALS_PER_TX).fill(proposal))
  }
  return dao.core
}
