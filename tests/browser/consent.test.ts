import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../support/browser'
import { bankSend, createMembersDao, execute, propose, testChain, vote } from '../support/testChain'
import { button, connectAs, consentTo, daoRoute, textOf } from './support/member'

describeInBrowser('consent to what was shown', async () => {
  const chain = await testChain()
  const [member, other] = await chain.newAccounts(2)
  const newDao = () =>
    createMembersDao(member, chain.codeIds, { proposal: { close_proposal_on_execution_failure: true } })
  const override = (page) => page.locator('[data-warning=overrideNeeded]')
  const signedBy = async ({ address }) => (await chain.client.getSequence(address)).sequence
  const pay = (whole: number) => bankSend(other.address, `${whole}000000`, 'ucosm')

  async function passed(dao, msgs) {
    const id = await propose(member, dao, { msgs })
    await vote(member, dao, id)
    return id
  }

  test('an override asks again where the execution has come to fail', async () => {
    const dao = await newDao()
    const newAdmin = { wasm: { update_admin: { contract_addr: dao.group, admin: other.address } } }
    const [first, second] = [await passed(dao, [pay(600), newAdmin]), await passed(dao, [pay(600)])]
    const page = await openApp(
      { chains: [chain.configFor([member], [])] },
      daoRoute(chain.config.chainId, dao.core, `/proposals/A${first}`),
    )
    await connectAs(page, member)
    await consentTo(page, 'Execute', 'adminChange')
    await execute(member, dao, second)
    const signed = await signedBy(member)

    await button(page, 'Execute anyway').click()
    await override(page).locator('[data-difference=outcome]').waitFor()
    expect(await textOf(override(page))).toMatch(/would fail.*closed for good/)
    expect(await button(page, 'Execute anyway').isDisabled()).toBe(true)
    expect(await signedBy(member)).toBe(signed)
  })
})
