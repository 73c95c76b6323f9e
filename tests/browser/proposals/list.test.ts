import { expect, test } from 'vitest'
import { msgPropose } from '../../../src/devnet/seed/proposals'
import { describeInBrowser, openApp } from '../../support/browser'
import {
  bankSend,
  createMembersDao,
  msgExecute,
  propose,
  testChain,
  transact,
  vote,
} from '../../support/testChain'
import { ANA, downloaded, ownDao } from '../support/drafts'
import { button, clickUntilStatus, connectAs, daoRoute, region, status } from '../support/member'

describeInBrowser('the list of proposals', () => {
  test('proposals are paged newest first, follow new blocks, and can be closed', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    await transact(
      member,
      Array.from({ length: 16 }, (_, index) => msgPropose(member, dao, { title: `Item ${index + 1}` })),
    )
    const config = chain.configFor([member], [dao.core])
    const page = await openApp({ chains: [config] }, daoRoute(config.chainId, dao.core))
    const titles = () => region(page, 'Proposals').getByText(/^Item/).allInnerTexts()
    const items = (from, to) => Array.from({ length: from - to + 1 }, (_, index) => `Item ${from - index}`)

    await expect.poll(titles).toEqual(items(16, 2))
    await propose(member, dao, { title: 'Item 17' })
    await expect.poll(titles).toEqual(items(17, 3))
    await button(page, 'Older').click()
    await expect.poll(titles).toEqual(items(2, 1))

    await page.getByRole('link', { name: 'Item 1' }).click()
    await page.getByText('Nobody has voted yet').waitFor()
    await vote(member, dao, 1, 'no')
    await expect.poll(() => status(page)).toBe('rejected')
    await connectAs(page, member)
    await clickUntilStatus(page, 'Close proposal', 'closed')
    const { proposal } = await chain.client.queryContractSmart(dao.proposalModule, {
      proposal: { proposal_id: 1 },
    })
    expect(proposal.status).toBe('closed')
  })

  test('a DAO exports all of its proposals, past the first page, as text', async () => {
    const { member, dao, config, route } = await ownDao()
    await propose(member, dao, { title: '=1+1', msgs: [bankSend(ANA, '4901849977581594372686', 'ucosm')] })
    const filler = msgExecute(member, dao.proposalModule, {
      propose: { title: 'More', description: '', msgs: [] },
    })
    await transact(member, Array(16).fill(filler))
    const page = await openApp(config, route(''))
    const lines = (await downloaded(page, 'Export proposals (CSV)')).trim().split('\r\n')
    expect(lines).toHaveLength(18)
    expect(lines[1]).toContain(`A1,'=1+1,open,${member.address}`)
    expect(await downloaded(page, 'Export payments (CSV)')).toContain(
      `${ANA},'4901849977581594372686,ucosm,4901849977581594.372686 COSM,A1,'=1+1,open`,
    )
  })
})
