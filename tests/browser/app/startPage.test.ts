import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { describeInBrowser, openApp } from '../../support/browser'
import { testChain } from '../../support/testChain'
import { box, button, region, status, textOf } from '../support/member'

describeInBrowser('the start page', () => {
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
})
