import { expect, test } from 'vitest'
import { moduleInfo } from '../../../src/devnet/seed/createDao'
import { describeInBrowser, openApp } from '../../support/browser'
import { bankSend, testChain } from '../../support/testChain'
import { ANA, ownDao } from '../support/drafts'
import { box, button, cardKeys, cards, connectAs, submit } from '../support/member'

describeInBrowser('a multiple-choice draft', () => {
  test('is written, reloaded, previewed by option, proposed and duplicated', async () => {
    const chain = await testChain()
    await chain.codeId('dao-proposal-multiple')
    const rules = {
      max_voting_period: { time: 3600 },
      only_members_execute: true,
      allow_revoting: false,
      close_proposal_on_execution_failure: true,
      pre_propose_info: { anyone_may_propose: {} },
    }
    const modules = [
      moduleInfo(chain.codeIds, 'dao-proposal-single', {
        ...rules,
        threshold: { absolute_percentage: { percentage: { majority: {} } } },
      }),
      moduleInfo(chain.codeIds, 'dao-proposal-multiple', {
        ...rules,
        voting_strategy: { single_choice: { quorum: { majority: {} } } },
      }),
    ]
    const { member, config, route, stored } = await ownDao({
      core: { proposal_modules_instantiate_info: modules },
    })
    const page = await openApp(config, route('/proposals/new'))
    await connectAs(page, member)
    await box(page, 'Kind of proposal').selectOption({
      label: 'Multiple choice: one of several options (module B)',
    })
    const module = await box(page, 'Kind of proposal').inputValue()
    await box(page, 'Title').fill('Which grant?')
    const option = (number) => page.getByRole('group', { name: `Option ${number}`, exact: true })
    await option(2).waitFor()
    expect(await page.getByRole('button', { name: 'Remove option' }).count()).toBe(0)

    await button(page, 'Add an option').click()
    for (const [index, title] of ['Dropped', 'Pay', 'Wait'].entries())
      await box(option(index + 1), 'Option title').fill(title)
    await box(option(2), 'Option description').fill('Pays **Ana**')
    await button(option(2), 'Add an action').click()
    await page.getByPlaceholder('Search actions').fill('Spend')
    await page.keyboard.press('Enter')
    await box(cards(page), 'Recipient').fill(ANA)
    await box(cards(page), 'Token').selectOption({ label: 'COSM' })
    await button(page, 'Remove option 1').click()
    await box(option(1), 'Amount').fill('1.5')
    await page.reload()

    await button(page, 'Preview').click()
    await page.getByRole('region', { name: 'Option 1' }).getByText('Send 1.5 COSM').waitFor()
    await page.getByRole('region', { name: 'Option 2' }).getByText('Wait').waitFor()
    await submit(page)
    expect((await stored(1, module)).choices).toMatchObject([
      { title: 'Pay', description: 'Pays **Ana**', msgs: [bankSend(ANA, '1500000', 'ucosm')] },
      { title: 'Wait', msgs: [] },
      { option_type: 'none' },
    ])

    await page.goto(page.url().replace('B1', 'new?duplicate=B1'))
    await expect.poll(() => cardKeys(page)).toEqual(['spend'])
    expect(await box(page, 'Option title').count()).toBe(2)
    for (let count = 2; count < 20; count++) await button(page, 'Add an option').click()
    expect(await button(page, 'Add an option').isDisabled()).toBe(true)
    await box(page, 'Kind of proposal').selectOption({
      label: 'Single choice: yes, no or abstain (module A)',
    })
    await page.getByText('They stay in the draft').waitFor()
  })
})
