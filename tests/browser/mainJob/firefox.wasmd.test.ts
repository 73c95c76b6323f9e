import { launch } from 'puppeteer-core'
import { expect, inject, onTestFinished, test } from 'vitest'
import { serveApp } from '../../../src/cli/serveApp'
import { chromiumPath, firefoxPath } from '../../support/prerequisites'
import { createMembersDao, testChain } from '../../support/testChain'
import { daoRoute } from '../support/member'

// Playwright drives only its own build of Firefox. The app is built only where there is a Chromium.
test.skipIf(!firefoxPath || !chromiumPath)('a member proposes, votes and executes in Firefox', async () => {
  const chain = await testChain()
  const [member, payee] = [await chain.newAccount(), await chain.newAccount([])]
  const dao = await createMembersDao(member, chain.codeIds)
  const server = await serveApp(inject('appDir'), { chains: [chain.configFor([member])] })
  onTestFinished(server.stop)
  const browser = await launch({
    browser: 'firefox',
    executablePath: firefoxPath,
    // With no names resolved, nothing leaves the machine.
    extraPrefsFirefox: { 'network.dns.disabled': true },
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(45_000)
  const errors: unknown[] = []
  page.on('pageerror', (error) => errors.push(error))
  const at = (xpath: string) => page.locator(`::-p-xpath(${xpath})`)
  const box = (label: string) => at(`//*[@id=//label[.="${label}"]/@for]`)
  const press = (name: string) => at(`//button[normalize-space()="${name}"]`).click()

  await page.goto(server.url + daoRoute(chain.config.chainId, dao.core, '/proposals/new'))
  await page.locator('select[aria-label="Account"]').fill(`dev:${member.name}`)
  await page.waitForSelector('[data-account]')
  await box('Title').fill('From Firefox')
  await press('Add an action')
  await page.locator('[placeholder="Search actions"]').fill('Spend')
  await at('//*[@role="option"][@aria-selected="true"][contains(., "Spend")]').wait()
  await page.keyboard.press('Enter')
  await box('Recipient').fill(payee.address)
  const cosm = await at('//option[.="COSM"]')
    .map((option) => option.value)
    .wait()
  await box('Token').fill(cosm)
  await box('Amount').fill('2.5')
  await press('Preview')
  await press('Sign and submit')
  await press('Vote yes')
  await page.waitForSelector('[data-status="passed"]')
  await press('Execute')
  await page.waitForSelector('[data-status="executed"]')

  expect((await chain.client.getBalance(payee.address, 'ucosm')).amount).toBe('2500000')
  expect(errors).toEqual([])
})
