import { firefox } from 'playwright-core'
import { expect, inject, onTestFinished, test } from 'vitest'
import { serveApp } from '../../src/cli/serveApp'
import { chromiumPath, firefoxPath } from '../support/prerequisites'
import { createMembersDao, testChain } from '../support/testChain'
import { addPayment } from './support/extension'
import { box, button, cardKeys, clickUntilStatus, connectAs, daoRoute, submit } from './support/member'

// The app is built only where there is a Chromium.
test.skipIf(!firefoxPath || !chromiumPath)('a member proposes, votes and executes in Firefox', async () => {
  const chain = await testChain()
  const [member, payee] = [await chain.newAccount(), await chain.newAccount([])]
  const dao = await createMembersDao(member, chain.codeIds)
  const server = await serveApp(inject('appDir'), { chains: [chain.configFor([member])] })
  onTestFinished(server.stop)
  // This channel drives an ordinary Firefox. With no names resolved, nothing leaves the machine.
  const browser = await firefox.launch({
    channel: 'moz-firefox',
    executablePath: firefoxPath,
    firefoxUserPrefs: { 'network.dns.disabled': true },
  })
  onTestFinished(() => browser.close())
  const page = await browser.newPage()
  page.setDefaultTimeout(60_000)
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))

  await page.goto(server.url + daoRoute(chain.config.chainId, dao.core, '/proposals/new'))
  await connectAs(page, member)
  await box(page, 'Title').fill('From Firefox')
  await addPayment(page, payee.address, '2.5')
  await button(page, 'Preview').click()
  await submit(page)
  await expect.poll(() => cardKeys(page)).toEqual(['spend'])
  await clickUntilStatus(page, 'Vote yes', 'passed')
  await clickUntilStatus(page, 'Execute', 'executed')

  expect((await chain.client.getBalance(payee.address, 'ucosm')).amount).toBe('2500000')
  expect(errors).toEqual([])
})
