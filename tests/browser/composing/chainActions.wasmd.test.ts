import { expect, onTestFinished, test } from 'vitest'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { queryDelegations } from '../../../src/core/chain/staking'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { describeInBrowser, openApp } from '../../support/browser'
import { startStakingChain } from '../../support/stakingChain'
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

const [first, dropped, last] = [1, 2, 3].map((seed) => exampleAddress('wasm', seed))

describeInBrowser('chain actions', () => {
  test('a member composes a delegation and a protobuf message, and executes them', async () => {
    const { config, member, dao, stop } = await startStakingChain()
    onTestFinished(stop)
    const page = await openApp({ chains: [config] }, daoRoute(config.chainId, dao.core, '/proposals/new'))
    await connectAs(page, member)
    await box(page, 'Title').fill('Stake and pay')

    await button(page, 'Add an action').click()
    await page.getByRole('option', { name: /^IBC transfer/ }).waitFor()
    expect(await page.getByRole('option', { name: /factory token/ }).count()).toBe(0)
    await page.keyboard.press('Escape')

    const delegation = await addAction(page, 'Delegate', { Amount: '2500' })
    const validator = await delegation.locator('datalist option[label=docket]').getAttribute('value')
    await box(delegation, 'Validator').fill(validator)

    const general = await addAction(page, 'Protobuf message')
    await box(general, 'Message type').selectOption('/cosmos.gov.v1.MsgVote')
    await box(general, 'Proposal id').fill('not a number')
    await box(general, 'Message type').selectOption('/cosmos.bank.v1beta1.MsgMultiSend')
    async function addParty(list: string, address: string, amount: string) {
      const group = general.getByRole('group', { name: list })
      await button(group, 'Add an item').click()
      await box(group, 'Address').last().fill(address)
      await button(group, 'Add a coin').last().click()
      await box(group, 'Coin').last().selectOption({ label: 'COSM' })
      await box(group, 'Amount').last().fill(amount)
    }
    await addParty('Inputs', dao.core, '3.5')
    await addParty('Outputs', first, '1')
    await addParty('Outputs', dropped, '9')
    await addParty('Outputs', last, '2.5')
    await button(general, 'Remove item 2').click()

    await button(page, 'Preview').click()
    await submit(page)
    await expect.poll(() => cardKeys(page)).toEqual(['delegate', 'protobuf'])
    expect(await textOf(cards(page).first())).toContain('Stake 2500 base units of stake with wasmvaloper1')
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed')

    const rpc = createRpc({ chainId: config.chainId, endpoints: config.rpc })
    expect(await queryDelegations(rpc, dao.core)).toEqual([{ validator, denom: 'stake', amount: '2500' }])
    const paid = await Promise.all(
      [first, dropped, last].map((address) => member.client.getBalance(address, 'ucosm')),
    )
    expect(paid.map(({ amount }) => amount)).toEqual(['1000000', '0', '2500000'])
  })
})
