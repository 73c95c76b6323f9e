import type { Page } from 'playwright-core'
import { expect } from 'vitest'
import { testChain } from '../../support/testChain'
import { button } from './member'

/** Signs the filled form, and gives the DAO that opens once it has checked that the DAO alone rules its contracts. */
export async function createAndOpen(page: Page, name: string) {
  const { client } = await testChain()
  await button(page, 'Preview').click()
  await page.getByRole('region', { name: 'Summary' }).getByText('Estimated fee').waitFor()
  await button(page, 'Sign and create').click({ trial: true })
  expect(await page.locator('[data-verdict]').first().getAttribute('data-verdict')).toBe('clear')
  await button(page, 'Sign and create').click()
  await page.getByRole('heading', { name, exact: true }).waitFor()
  const core = page.url().split('/dao/')[1]
  const state = await client.queryContractSmart(core, { dump_state: {} })
  expect(state.admin).toBe(core)
  expect(await client.getContract(core)).toMatchObject({ label: name })

  const [tx] = await client.searchTx(`instantiate._contract_address='${core}'`)
  const contracts = tx.events
    .filter(({ type }) => type === 'instantiate')
    .map(({ attributes }) => attributes.find(({ key }) => key === '_contract_address').value)
  expect(contracts.length).toBeGreaterThanOrEqual(4)
  for (const address of contracts) expect(await client.getContract(address)).toMatchObject({ admin: core })
  return { core, votingModule: state.voting_module, proposalModule: state.proposal_modules[0].address }
}
