import { expect, test } from 'vitest'
import { exampleAddress } from '../../src/core/cosmos/address'
import { moduleInfo } from '../../src/devnet/seed/createDao'
import { msgPropose } from '../../src/devnet/seed/proposals'
import { describeInBrowser, openApp } from '../support/browser'
import {
  bankSend,
  createMembersDao,
  execute,
  propose,
  testChain,
  toBinary,
  transact,
  vote,
} from '../support/testChain'
import {
  box,
  button,
  cardKeys,
  cards,
  clickUntilStatus,
  connectAs,
  daoRoute,
  status,
  textOf,
} from './support/member'

const region = (page, name) => page.getByRole('region', { name, exact: true })

describeInBrowser('pages', () => {
  test('home opens a pasted link, remembers the DAO, and says what is wrong with an address', async () => {
    const { config, membersDao } = await testChain()
    const page = await openApp({ chains: [config] })
    async function open(text) {
      await box(page, 'DAO address or link').fill(text)
      await button(page, 'Open').click()
    }

    await open(membersDao.core.slice(0, -1))
    await page.getByText('too short or too long').waitFor()
    await open(exampleAddress('wasm', 9, 'contract'))
    await page.getByText('There is no contract at').waitFor()
    await page.goBack()
    await open(membersDao.group)
    await page.getByText('it is cw4-group').waitFor()
    await page.goBack()
    await open(`https://daodao.zone/dao/${membersDao.core}/proposals/A2`)
    await expect.poll(() => status(page)).toBe('execution_failed')
    await region(page, 'Execution').getByText('none of the actions took effect').waitFor()

    await page.getByRole('link', { name: 'Docket', exact: true }).click()
    await page
      .locator('section', { hasText: 'Recently opened' })
      .getByRole('link', { name: 'Builders Guild' })
      .click()
    await expect
      .poll(() => region(page, 'Proposals').locator('[data-status]').allInnerTexts())
      .toEqual(['Open', 'Open', 'Passed', 'Rejected', 'Execution failed', 'Executed'])
    await expect
      .poll(() => textOf(region(page, 'Treasury')))
      .toMatch(/COSM .*base units of ugrant .*BUILD unverified/)
    await expect.poll(() => textOf(region(page, 'Members'))).toContain('40 40%')
  })

  test('a wrong config.json is refused with the field that is wrong', async () => {
    const { config } = await testChain()
    const page = await openApp({ chains: [{ ...config, gasPrice: 'cheap' }] })
    expect(await page.getByRole('alert').innerText()).toContain('chains[0].gasPrice')
  })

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

  test('each Instantiate card shows its own contract, among twins and children of the same code and label', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const instantiate = (name, label, msg) => ({
      wasm: { instantiate: { code_id: chain.codeIds[name], label, msg: toBinary(msg), funds: [] } },
    })
    const rules = (time) => ({
      threshold: { absolute_count: { threshold: '1' } },
      max_voting_period: { time },
      only_members_execute: false,
      allow_revoting: false,
      close_proposal_on_execution_failure: true,
      pre_propose_info: { anyone_may_propose: {} },
    })
    const group = {
      cw4_group_code_id: chain.codeIds['cw4-group'],
      initial_members: [{ addr: member.address, weight: 1 }],
    }
    const parent = instantiate('dao-dao-core', 'Parent', {
      name: 'Parent',
      description: '',
      automatically_add_cw20s: true,
      automatically_add_cw721s: true,
      voting_module_instantiate_info: moduleInfo(chain.codeIds, 'dao-voting-cw4', {
        group_contract: { new: group },
      }),
      proposal_modules_instantiate_info: [moduleInfo(chain.codeIds, 'dao-proposal-single', rules(200))],
    })
    const twin = (time) => instantiate('dao-proposal-single', 'dao-proposal-single', rules(time))
    const id = await propose(member, dao, {
      msgs: [twin(100), parent, bankSend(member.address, '1', 'ucosm'), twin(300)],
    })
    await vote(member, dao, id)
    await execute(member, dao, id)

    const page = await openApp(
      { chains: [chain.config] },
      daoRoute(chain.config.chainId, dao.core, `/proposals/A${id}`),
    )
    const created = () =>
      cards(page).locator('.fact', { hasText: 'Created contract' }).locator('.mono').allInnerTexts()
    await expect.poll(created).toHaveLength(3)
    const configs = await Promise.all(
      (await created()).map((address) => chain.client.queryContractSmart(address, { config: {} })),
    )
    expect(configs).toMatchObject([
      { max_voting_period: { time: 100 } },
      { name: 'Parent' },
      { max_voting_period: { time: 300 } },
    ])
  })

  test('inspect says where text goes wrong and keeps it, and reads a DAO’s own calls only for that DAO', async () => {
    const { config, membersDao } = await testChain()
    const page = await openApp({ chains: [config] }, `#/${config.chainId}/inspect`)
    async function expectError(text, where) {
      await box(page, 'Messages').fill(text)
      await expect.poll(() => page.getByRole('alert').innerText()).toContain(where)
      expect(await box(page, 'Messages').inputValue()).toBe(text)
      expect(await cardKeys(page)).toEqual([])
    }
    const send = JSON.stringify(bankSend(membersDao.core, '1250000000', 'ucosm'))

    await expectError('[\n  {"bank": }\n]', 'line 2, column 12')
    await expectError(`[${send}, 42]`, 'At [1], expected an object with one of the keys')
    await expectError(
      '{"msgs":[{"bank":{"send":{"to_address":"a","amount":5}}}]}',
      'At msgs[0].bank.send.amount',
    )

    const plain = {
      wasm: {
        execute: {
          contract_addr: membersDao.group,
          msg: { update_members: { add: [], remove: [] } },
          funds: [],
        },
      },
    }
    const pasted = `{"propose":{"msg":{"propose":{"title":"Pasted","description":"","msgs":[${send},${JSON.stringify(plain)}]}}}}`
    await box(page, 'Messages').fill(pasted)
    await expect.poll(() => cardKeys(page)).toEqual(['spend', 'execute'])
    expect(await textOf(cards(page).first())).toContain('Send 1,250 COSM to')

    await page.goto(page.url().replace('/inspect', `/dao/${membersDao.core}/inspect`))
    await page.getByRole('link', { name: 'Builders Guild' }).waitFor()
    await box(page, 'Messages').fill(pasted)
    await expect.poll(() => cardKeys(page)).toEqual(['spend', 'manageMembers'])
  })
})
