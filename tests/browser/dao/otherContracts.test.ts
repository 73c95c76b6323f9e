import { fromBase64, fromHex, fromUtf8, toBase64, toUtf8 } from '@cosmjs/encoding'
import {
  QuerySmartContractStateRequest,
  QuerySmartContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { expect, test } from 'vitest'
import { parseJson, stringifyJson } from '../../../src/core/cosmos/json'
import { describeInBrowser, openApp } from '../../support/browser'
import { hasCorpus, readCorpus } from '../../support/corpus'
import { startFaultProxy } from '../../support/faultProxy'
import { bankSend, createMembersDao, propose, testChain, wasmExecute } from '../../support/testChain'
import {
  addAction,
  box,
  button,
  cardKeys,
  cards,
  clickUntilStatus,
  connectAs,
  daoRoute,
  status,
  textOf,
} from '../support/member'

const chain = await testChain()
const member = await chain.newAccount()
// Any stored code serves, since no module is made here.
const codeIds = { ...chain.config.codeIds, 'dao-proposal-multiple': 1, 'dao-pre-propose-multiple': 99 }

/**
 * Opens a DAO through a proxy that changes contracts' answers. `answer` gets the contract and the text of a smart
 * query or the key of a raw one, which share their encoding, and a way to the real answer.
 */
async function openWithAnswers(
  dao: string,
  answer: (address: string, query: string, real) => unknown,
  others: string[] = [],
) {
  const proxy = await startFaultProxy(chain.rpcUrl, {
    rewrite({ params }, { result }) {
      if (!/(Smart|Raw)ContractState$/.test(params?.path ?? '')) return undefined
      const { address, queryData } = QuerySmartContractStateRequest.decode(fromHex(params.data))
      const value = answer(address, fromUtf8(queryData), () =>
        JSON.parse(fromUtf8(QuerySmartContractStateResponse.decode(fromBase64(result.response.value)).data)),
      )
      if (value === undefined) return undefined
      const bytes = QuerySmartContractStateResponse.encode({ data: toUtf8(stringifyJson(value)) }).finish()
      return { result: { response: { code: 0, value: toBase64(bytes), height: result.response.height } } }
    },
  })
  const config = { ...chain.configFor([member], [dao]), codeIds, rpc: [proxy.url, ...others] }
  return openApp({ chains: [config] }, daoRoute(config.chainId, dao))
}

const named = (contract, version) => ({ contract: `crates.io:${contract}`, version })

describeInBrowser('DAOs of other makes', () => {
  test('modules that Docket does not know are named, and the rest still works', async () => {
    const dao = await createMembersDao(member, chain.codeIds)
    await propose(member, dao, { title: 'Still readable' })
    const names = { [dao.votingModule]: named('neutron-voting-registry', '0.2.1') }
    const policies = {}
    const page = await openWithAnswers(dao.core, (address, query) => {
      if (query.includes('proposal_creation_policy')) return policies[address]
      return query === 'contract_info' ? names[address] : undefined
    })
    const warnings = page.locator('[data-warning="unknownModule"]:visible')

    await expect
      .poll(() => textOf(warnings))
      .toMatch(/neutron-voting-registry 0\.2\.1.*cannot list the members/)
    await connectAs(page, member)
    await page.getByRole('link', { name: 'Still readable' }).click()
    await clickUntilStatus(page, 'Vote yes', 'passed')

    policies[dao.proposalModule] = { module: { addr: dao.group } }
    await page.getByRole('link', { name: 'Duplicate' }).click()
    await expect.poll(() => box(page, 'Title').inputValue()).toContain('Still readable')
    await button(page, 'Preview').click()
    await expect.poll(() => textOf(warnings.first())).toMatch(/cw4-group.*cannot say who may propose/)

    names[dao.proposalModule] = named('dao-proposal-condorcet', '2.6.0')
    await page.getByRole('link', { name: 'Test DAO' }).click()
    await page.reload()
    await expect
      .poll(() => warnings.allInnerTexts())
      .toContainEqual(expect.stringMatching(/dao-proposal-condorcet.*cannot show its proposals/s))
    await expect.poll(() => textOf(page.getByRole('region', { name: 'Treasury' }))).toContain('1,000 COSM')

    await page.goto(`${page.url()}/proposals/A1`)
    await page.getByRole('heading', { level: 1, name: 'This page cannot be shown' }).waitFor()
    expect(await textOf(warnings)).toContain('cannot show its proposals')
  })

  test('a 2.7 delegate is told what their ballot carries, which decides nothing before the end', async () => {
    const dao = await createMembersDao(member, chain.codeIds, {
      members: [
        { addr: member.address, weight: 5 },
        { addr: chain.membersDao.core, weight: 95 },
      ],
    })
    await propose(member, dao)
    const page = await openWithAnswers(dao.core, (address, query, real) => {
      // As in dao-proposal-single 2.7: the module and each proposal name a delegation contract, and the config does not.
      if (query.includes('unvoted_delegated_voting_power'))
        return address === dao.votingModule
          ? { total: '70', effective: '55' }
          : { total: '1', effective: '1' }
      if (query === 'contract_info' && [dao.core, dao.proposalModule].includes(address))
        return { ...real(), version: '2.7.0' }
      if (address !== dao.proposalModule) return undefined
      if (query === '{"delegation_module":{}}') return dao.group
      if (!query.startsWith('{"proposal":')) return undefined
      const votes = (yes) => ({ yes, no: '0', abstain: '0' })
      const delegated = {
        votes: votes('60'),
        individual_votes: votes('5'),
        delegation_module: dao.votingModule,
      }
      return { id: 1, proposal: { ...real().proposal, ...delegated } }
    })
    const base = page.url()
    await page.goto(`${base}/proposals/A1`)
    await connectAs(page, member)
    await page.getByText('your ballot carries 60').waitFor()
    await page.getByText('counts only once voting ends').waitFor()
    expect(await page.locator('[data-requirement="threshold"]').getAttribute('data-met')).toBe('false')

    await page.goto(`${base}/proposals/new`)
    const card = await addAction(page, 'Enable multiple choice')
    expect(await card.getByLabel('Vote delegation contract').inputValue()).toBe(dao.group)
    await box(page, 'Title').fill('Options')
    await button(page, 'Preview').click()
    await expect.poll(() => cardKeys(page)).toEqual(['enableMultipleChoice'])
    expect(await textOf(cards(page))).toContain('reports its votes to the delegation contract')
  })

  test("a Neutron sub DAO's timelocked spend and pause are seen, as is another operator's different story", async () => {
    const dao = await createMembersDao(member, chain.codeIds)
    await propose(member, dao)
    const spend = bankSend(member.address, '900000000', 'ucosm')
    const inner = wasmExecute(dao.core, { execute_timelocked_msgs: { msgs: [spend] } })
    const msgs = [wasmExecute(dao.group, { timelock_proposal: { proposal_id: 1, msgs: [inner] } })]
    const answer = (_address, query, real) => {
      if (query === '{"dump_state":{}}')
        return { ...real(), pause_info: { paused: { until_height: 987_654 } } }
      return query.startsWith('{"proposal":') ? { id: 1, proposal: { ...real().proposal, msgs } } : undefined
    }
    const page = await openWithAnswers(dao.core, answer, [chain.rpcUrl])
    await page.getByText(/paused.*987654/).waitFor()
    await page.goto(`${page.url()}/proposals/A1`)
    await page
      .locator('[data-action="timelockProposal"] [data-action="proxyExecute"] [data-action="spend"]')
      .waitFor()
    await page.getByText(/90%/).first().waitFor()
    await page.locator('[data-warning="timelocked"]').first().waitFor({ state: 'attached' })

    await connectAs(page, member)
    expect(await textOf(page.locator('[data-warning="nodesDiffer"]'))).toContain(chain.rpcUrl)
  })

  test('an answer of the wrong type names the node, and an outage ends by itself', async () => {
    const { core } = chain.membersDao
    const page = await openWithAnswers(core, (_address, query) =>
      query === '{"dump_state":{}}' ? [] : undefined,
    )
    await page.getByText(/the node http:.* gave an answer that Docket cannot read/).waitFor()

    const down = await startFaultProxy(chain.rpcUrl, { fault: () => 503 })
    const later = await openApp(
      { chains: [{ ...chain.config, rpc: [down.url] }] },
      daoRoute(chain.config.chainId, core),
    )
    await later.getByText('could not be loaded').waitFor({ timeout: 90_000 })
    down.rules.fault = undefined
    await later.getByRole('heading', { name: 'Builders Guild' }).waitFor()
  })

  test.skipIf(!hasCorpus)('every recorded proposal of the Neutron DAO renders', async () => {
    const { proposals } = parseJson(readCorpus('proposals', 'neutron-dao-reverse-proposals-1-42.json')).data
    const { core, proposalModule } = chain.membersDao
    const page = await openWithAnswers(core, (address, query) => {
      if (address !== proposalModule) return undefined
      if (query === 'contract_info') return named('cwd-proposal-single', '0.2.1')
      const { proposal, reverse_proposals: list } = JSON.parse(query)
      if (proposal) return proposals.find(({ id }) => id === proposal.proposal_id)
      return (
        list && {
          proposals: proposals.filter(({ id }) => id < (list.start_before ?? Infinity)).slice(0, list.limit),
        }
      )
    })
    await page.getByRole('link', { name: proposals[0].proposal.title }).waitFor()
    expect(proposals).toHaveLength(42)

    const base = page.url()
    for (const { id, proposal } of proposals) {
      await page.goto(`${base}/proposals/A${id}`)
      await page.locator('.meta').getByText(`A${id}`, { exact: true }).waitFor()
      expect(await status(page)).toBe(proposal.status)
      await page.locator('[data-requirement="quorum"]').waitFor()
      await expect.poll(() => cards(page).count()).toBe(proposal.msgs.length)
      expect(await page.getByRole('button', { name: 'Try again' }).count(), `A${id}`).toBe(0)
    }
  })
})
