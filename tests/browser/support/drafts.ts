import { readFile } from 'node:fs/promises'
import type { Page } from 'playwright-core'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { openApp } from '../../support/browser'
import { createMembersDao, testChain } from '../../support/testChain'
import { button, daoRoute } from './member'

export const [ANA, BEN] = [exampleAddress('wasm', 1), exampleAddress('wasm', 2)]

/** The editor of the seeded DAO, for tests that sign nothing. */
export async function openEditor(options?) {
  const { config, membersDao } = await testChain()
  const route = daoRoute(config.chainId, membersDao.core, '/proposals/new')
  const page = await openApp({ chains: [config] }, route, options)
  const home = { version: 1, chainId: config.chainId, dao: membersDao.core }
  /** A link as a script would write it: plain JSON in base64url. */
  const linkTo = (draft) => {
    const json = JSON.stringify({ ...home, title: '', description: '', msgs: [], ...draft })
    return `${page.url().split('#')[0]}${route}?draft=${Buffer.from(json).toString('base64url')}`
  }
  return { page, linkTo, home }
}

/** A DAO of one member, and what the chain holds of its proposals. */
export async function ownDao(options?) {
  const chain = await testChain()
  const member = await chain.newAccount()
  const dao = await createMembersDao(member, chain.codeIds, options)
  return {
    member,
    dao,
    config: { chains: [chain.configFor([member], [dao.core])] },
    route: (rest) => daoRoute(chain.config.chainId, dao.core, rest),
    stored: async (id, module = dao.proposalModule) =>
      (await chain.client.queryContractSmart(module, { proposal: { proposal_id: id } })).proposal,
  }
}

export async function downloaded(page: Page, name: string) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()])
  return readFile(await download.path(), 'utf8')
}

export const upload = (page: Page, label: string, content) =>
  page
    .getByLabel(label)
    .setInputFiles({ name: 'upload', mimeType: 'text/plain', buffer: Buffer.from(content) })

export async function savedNames(page: Page) {
  const fold = page.locator('details', { hasText: 'Saved drafts' })
  if ((await fold.getAttribute('open')) === null) await fold.locator('summary').click()
  await fold.getByLabel('Name of the open draft').waitFor()
  return (await fold.locator('li .safe-text').allInnerTexts()).sort()
}

export const exported = async (page) => JSON.parse(await downloaded(page, 'Export draft'))
