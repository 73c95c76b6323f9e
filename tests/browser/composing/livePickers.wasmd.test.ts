import { expect, test } from 'vitest'
import { actingDao } from '../../support/actingDao'
import { describeInBrowser, openApp } from '../../support/browser'
import { createMembersDao, propose } from '../../support/testChain'
import {
  addAction,
  box,
  button,
  cardKeys,
  cards,
  clickUntilStatus,
  connectAs,
  daoRoute,
  submit,
  textOf,
} from '../support/member'

const CONTRACTS = [
  'cw721-base',
  'cw-token-swap',
  'cw-payroll-factory',
  'cw-vesting',
  'dao-rewards-distributor',
]
const YEAR = '31536000'

/** A DAO with an NFT, a swap to fund, a vest, a running and a paused distribution, and a proposal to veto. */
async function busyDao() {
  const acting = await actingDao(CONTRACTS)
  const { run, dao, other, chain } = acting
  const veto = {
    vetoer: dao.core,
    timelock_duration: { time: 60 },
    early_execute: false,
    veto_before_passed: true,
  }
  const sub = await createMembersDao(other, chain.codeIds, { name: 'Grants', proposal: { veto } })
  await propose(other, sub, { title: 'Buy a boat' })

  const side = (address, denom) => ({ address, type: 'native', denom, amount: '2500000' })
  const [collection, , factory, distributor] = await run(
    ['createCollection', { label: 'Badges', name: 'Badges', symbol: 'BADGE' }],
    ['createSwap', { label: 'Swap', first: side(dao.core, 'ucosm'), second: side(other.address, 'ugrant') }],
    ['createVestingFactory', { label: 'Payroll' }],
    ['createDistributor', { label: 'Rewards' }],
  )
  const rate = {
    kind: 'linear',
    amount: '3000000',
    duration: { unit: 'time', count: YEAR },
    continuous: false,
  }
  const token = { type: 'native', denom: 'ucosm' }
  const distribution = { distributor, token, rate, votingModule: dao.votingModule, hookCaller: dao.group }
  await run(
    ['mintNft', { collection, tokenId: 'gold' }],
    ['listSubDaos', { add: [{ addr: sub.core, charter: null }] }],
    [
      'createVest',
      { factory, recipient: other.address, title: 'Salary', ...token, amount: '9000000', seconds: YEAR },
    ],
    ['createDistribution', distribution],
    ['createDistribution', { ...distribution, hook: 'leave' }],
    ['pauseDistribution', { distributor, id: '2', rate }],
  )
  return acting
}

describeInBrowser('pickers', () => {
  test('offer what is on the chain, and fill in actions that execute', async () => {
    const { chain, member, dao } = await busyDao()
    const route = daoRoute(chain.config.chainId, dao.core, '/proposals/new')
    const page = await openApp({ chains: [{ ...chain.configFor([member]), codeIds: chain.codeIds }] }, route)
    await connectAs(page, member)
    await box(page, 'Title').fill('Tidy up')

    /** Adds an action, and picks the one thing that its picker must offer. */
    async function pick(label, picker, offered, values = {}) {
      const card = await addAction(page, label)
      const options = () => box(card, picker).locator('option').allTextContents()
      await expect.poll(options).toEqual(['Choose…', expect.stringMatching(offered)])
      await box(card, picker).selectOption({ index: 1 })
      for (const [name, value] of Object.entries(values)) await box(card, name).fill(value)
      return card
    }
    await pick('Burn NFT', 'NFT held', /^Badges · gold/)
    await pick('Fund token swap', 'Swap to fund', /^wasm1/)
    await pick('Cancel vesting payment', 'Running payment', /^Salary/)
    await pick('Pause reward distribution', 'Running distribution', /^#1 · ucosm/)
    await pick('Resume reward distribution', 'Paused distribution', /^#2 · ucosm/)
    await pick('Veto proposal', 'Proposal to veto', /^Grants · #1 · Buy a boat/)
    await pick('List sub DAOs', 'Known DAO', /^Remove · Grants/)
    const created = await pick('Create reward distribution', 'Known distributor', /^wasm1/, {
      'Amount per period': '2',
      Period: '7',
    })
    await box(created, 'Token').selectOption({ label: 'COSM' })
    const vest = {
      Title: 'Grant',
      Recipient: member.address,
      Amount: '4',
      Length: '30',
      Start: '2100-01-01T12:00',
    }
    await box(await pick('Create vesting payment', 'Known factory', /^wasm1/, vest), 'Token').selectOption({
      label: 'COSM',
    })
    await addAction(page, 'Create NFT collection', { Name: 'Art', Symbol: 'ART', 'Contract label': 'Art' })

    await button(page, 'Preview').click()
    await button(page, 'Sign and submit').waitFor()
    await expect
      .poll(() => cardKeys(page))
      .toEqual([
        'burnNft',
        'fundSwap',
        'cancelVest',
        'pauseDistribution',
        'resumeDistribution',
        'vetoProposal',
        'listSubDaos',
        'createDistribution',
        'createVest',
        'createCollection',
      ])
    const cardText = (index) => expect.poll(() => textOf(cards(page).nth(index)))
    await cardText(1).toMatch(/Pay 2\.5 COSM.*has yet to pay in 2500000 base units of ugrant/)
    await cardText(4).toMatch(/per period 3 COSM.*365 days/)
    await cardText(5).toContain('Buy a boat')
    await cardText(7).toMatch(/per period 2 COSM.*7 days.*Leave that contract's hooks/)

    await submit(page)
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed')
    await cardText(1).toContain('has paid in 2.5 COSM')
    await cardText(5).toContain('Vetoed')
    await cardText(9).toMatch(/Created contract wasm1/)
  })
})
