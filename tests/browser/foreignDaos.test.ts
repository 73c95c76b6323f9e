import { fromHex, fromUtf8, toBase64, toUtf8 } from '@cosmjs/encoding'
import {
  QuerySmartContractStateRequest,
  QuerySmartContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { expect, test } from 'vitest'
import { parseJson, stringifyJson } from '../../src/core/cosmos/json'
import { describeInBrowser, openApp } from '../support/browser'
import { hasCorpus, readCorpus } from '../support/corpus'
import { startFaultProxy } from '../support/faultProxy'
import { createMembersDao, propose, testChain } from '../support/testChain'
import { box, button, cards, clickUntilStatus, connectAs, daoRoute, status, textOf } from './support/member'

const chain = await testChain()
const member = await chain.newAccount()

/**
 * Opens a DAO through a proxy that changes contracts' answers. `answer` gets the contract and the text of a smart
 * query or the key of a raw one, which share their encoding.
 */
async function openWithAnswers(dao: string, answer: (address: string, query: string) => unknown) {
  const proxy = await startFaultProxy(chain.rpcUrl, {
    rewrite({ params }) {
      if (!/(Smart|Raw)ContractState$/.test(params?.path ?? '')) return undefined
      const { address, queryData } = QuerySmartContractStateRequest.decode(fromHex(params.data))
      const value = answer(address, fromUtf8(queryData))
      if (value === undefined) return undefined
      const bytes = QuerySmartContractStateResponse.encode({ data: toUtf8(stringifyJson(value)) }).finish()
      return { result: { response: { code: 0, value: toBase64(bytes), height: '1' } } }
    },
  })
  const config = { ...chain.configFor([member], [dao]), rpc: [proxy.url] }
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
    await expect
      .poll(() => warnings.allInnerTexts())
      .toContainEqual(expect.stringMatching(/dao-proposal-condorcet.*cannot show its proposals/s))
    await expect.poll(() => textOf(page.getByRole('region', { name: 'Treasury' }))).toContain('1,000 COSM')

    await page.goto(`${page.url()}/proposals/A1`)
    await page.getByRole('heading', { level: 1, name: 'This page cannot be shown' }).waitFor()
    expect(await textOf(warnings)).toContain('cannot show its proposals')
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
