import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, inject, test } from 'vitest'
import es from '../../../locales/es'
import zh from '../../../locales/zh'
import { describeInBrowser, openApp } from '../../support/browser'
import { bankSend, createMembersDao, propose, testChain } from '../../support/testChain'
import { box, button, cards, daoRoute, textOf } from '../support/member'

const PLUGIN = `export default {
  name: 'own',
  warnings: [{ code: 'own', severity: 'warning', find: (_facts, t) => [{ text: t('own.warning') }] }],
  translations: {
    en: { own: { warning: 'Look twice' } },
    es: { own: { warning: 'Mira dos veces' }, actions: { spend: { amount: 'Propina' } } },
  },
}`

/** Found by what it says, because a dependency's chunk is also called "es". */
function builtFileOf(strings) {
  const assets = join(inject('appDir'), 'assets')
  return readdirSync(assets).find(
    (name) => name.endsWith('.js') && readFileSync(join(assets, name), 'utf8').includes(strings.home.title),
  )
}

describeInBrowser('languages', () => {
  test('a proposal is read in the language of the browser, or in the one chosen', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    await propose(member, dao, { msgs: [bankSend(member.address, '9007199254740993123456', 'ucosm')] })
    const config = chain.configFor([member], [dao.core])
    const files = { es: builtFileOf(es), zh: builtFileOf(zh) }

    async function open(locale, { blocked = false } = {}) {
      const fetched = []
      const page = await openApp({ chains: [config] }, daoRoute(config.chainId, dao.core, '/proposals/A1'), {
        locale,
        timezoneId: 'UTC',
        async prepare(page) {
          await page.addInitScript(recordFooters)
          for (const [code, file] of Object.entries(files)) {
            await page.route(`**/${file}`, (route) => {
              fetched.push(code)
              return blocked ? route.abort() : route.continue()
            })
          }
        },
      })
      return { page, fetched }
    }

    async function expectProposal(page, { lang, locale, lead }) {
      await expect.poll(() => textOf(cards(page).locator('.lead')), { timeout: 30_000 }).toMatch(lead)
      expect(await page.locator('html').getAttribute('lang')).toBe(lang)
      // Read together, because the date of creation arrives late and then comes first.
      const [instant, text] = await page
        .locator('time')
        .first()
        .evaluate((time) => [time.dateTime, time.textContent])
      expect(text).toContain(
        new Date(instant).toLocaleDateString(locale, { dateStyle: 'medium', timeZone: 'UTC' }),
      )
    }
    const footersSeen = (page) => page.evaluate(() => [...window.footersSeen])

    const inSpanish = {
      lang: 'es',
      locale: 'es-ES',
      lead: /^Enviar 9\.007\.199\.254\.740\.993,123456 COSM a /,
    }
    const inChinese = {
      lang: 'zh-Hans',
      locale: 'zh-CN',
      lead: /^向 .* 发送 9,007,199,254,740,993\.123456 COSM/,
    }
    const inEnglish = { lang: 'en', locale: 'en-US', lead: /^Send 9,007,199,254,740,993\.123456 COSM to / }

    const chinese = await open('zh-CN')
    await expectProposal(chinese.page, inChinese)
    expect([chinese.fetched, await footersSeen(chinese.page)]).toEqual([['zh'], ['语言']])
    await chinese.page.close()

    const spanish = await open('es-ES')
    await expectProposal(spanish.page, inSpanish)
    expect([spanish.fetched, await footersSeen(spanish.page)]).toEqual([['es'], ['Idioma']])
    await box(spanish.page, 'Idioma').selectOption('简体中文')
    await expectProposal(spanish.page, inChinese)
    await spanish.page.getByRole('heading', { name: '支出', exact: true }).waitFor()
    await spanish.page.getByText('到这里为止共支出').first().waitFor()
    await spanish.page.reload()
    await expectProposal(spanish.page, inChinese)
    await spanish.page.close()

    const english = await open('en-US')
    await expectProposal(english.page, inEnglish)
    expect(english.fetched).toEqual([])
    await english.page.close()

    const { page } = await open('es-ES', { blocked: true })
    await expectProposal(page, inEnglish)
    await box(page, 'Language').selectOption('简体中文')
    await page.getByText('That language could not be loaded').waitFor()
    await expect.poll(() => box(page, 'Language').inputValue()).toBe('en')
  })

  test.each([
    ['es-ES', es],
    ['zh-CN', zh],
  ])('the pages of control are in %s, with no string missing', async (locale, strings) => {
    const { config, membersDao } = await testChain()
    const route = daoRoute(config.chainId, membersDao.core, '/control')
    const page = await openApp({ chains: [config] }, route, { locale })
    const missing = /\b(control|contract|positions|ours)\.[a-z]\w+|{{|\b(the|can|without)\b/
    await page.getByRole('heading', { name: strings.control.powers }).waitFor()
    await page.locator('[data-power=governance]').waitFor()
    expect((await page.locator('.columns').innerText()).match(missing)).toBeNull()

    await page.locator(`[data-controlled="${membersDao.group}"] a.mono`).first().click()
    await page.getByText(strings.contract.isOurs).waitFor()
    expect((await page.locator('main').innerText()).match(missing)).toBeNull()
  })

  test('an author is told what a point means, and keeps their input and plugins across languages', async () => {
    const { config, membersDao } = await testChain()
    const route = daoRoute(config.chainId, membersDao.core, '/proposals/new')
    const page = await openApp({ chains: [config], plugins: ['own.js'] }, route, {
      locale: 'es-ES',
      prepare: (page) =>
        page.route('**/own.js', (route) => route.fulfill({ contentType: 'text/javascript', body: PLUGIN })),
    })

    await button(page, 'Añadir una acción').click()
    await page.getByPlaceholder('Buscar acciones').fill('gastar')
    await page.keyboard.press('Enter')
    await box(page, 'Destinatario').fill(membersDao.group)
    await box(page, 'Token').selectOption({ label: 'COSM' })
    await box(page, 'Cantidad').fill('1,25')
    await box(page, 'Cantidad').blur()
    await page.getByText('1000 es mil y 1.5 es uno y medio').waitFor()
    await box(page, 'Cantidad').fill('1.250')
    await page.getByText('como miles o como decimales').waitFor()
    expect(await box(page, 'Cantidad').getAttribute('inputmode')).toBe('text')

    await box(page, 'Idioma').selectOption('English')
    await button(page, 'Preview').click()
    await page.getByText('Type it again').waitFor()
    await box(page, 'Language').selectOption('Español')
    await box(page, 'Cantidad').fill('1.25')
    await page.getByText('1250000 unidades base. En este campo el punto marca los decimales').waitFor()
    await page.getByText('Mira dos veces').first().waitFor()

    await box(page, 'Idioma').selectOption('简体中文')
    expect(await box(page, '数量').inputValue()).toBe('1.25')
    await page.getByText('Look twice').first().waitFor()
  })
})

/** Runs in the page, and notes every language in which it was ever drawn. */
function recordFooters() {
  window.footersSeen = new Set()
  new MutationObserver(() => {
    const label = document.querySelector('.page-footer label')
    if (label) window.footersSeen.add(label.textContent)
  }).observe(document, { subtree: true, childList: true, characterData: true })
}
