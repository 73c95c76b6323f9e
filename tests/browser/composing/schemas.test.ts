import { expect, test } from 'vitest'
import { describeInBrowser, openApp } from '../../support/browser'
import { createMembersDao, createToken, testChain, wasmExecute } from '../../support/testChain'
import { orNull, ref, sampleSchema, struct, text, variant } from '../../unit/schemas/sampleSchema'
import {
  addAction,
  box,
  button,
  cards,
  clickUntilStatus,
  connectAs,
  daoRoute,
  submit,
  textOf,
} from '../support/member'

const expires = { at_time: '4102444800000000000' }
const { definitions } = sampleSchema.execute
const allowance = struct(
  { spender: ref('Addr'), amount: ref('Uint128'), expires: orNull(ref('Expiration')) },
  ['spender', 'amount'],
)
const files = {
  'execute_msg.json': {
    title: 'ExecuteMsg',
    oneOf: [
      variant('burn', struct({ amount: ref('Uint128') })),
      { description: 'Lets another account spend tokens.', ...variant('increase_allowance', allowance) },
    ],
    definitions,
  },
  'query_msg.json': { title: 'QueryMsg', oneOf: [variant('balance', struct({ address: text }))] },
}
const upload = (name, content) => ({
  name,
  mimeType: 'application/json',
  buffer: Buffer.from(JSON.stringify(content)),
})

describeInBrowser('forms from schemas', () => {
  test('a member uploads a schema, runs a query, fills a form and gets it executed', async () => {
    const chain = await testChain()
    const member = await chain.newAccount()
    const dao = await createMembersDao(member, chain.codeIds)
    const token = await createToken(member, chain.codeIds, {
      balances: [{ address: dao.core, amount: '4242' }],
    })
    const config = chain.configFor([member], [dao.core])
    const page = await openApp({ chains: [config] }, daoRoute(config.chainId, dao.core, '/proposals/new'), {
      timezoneId: 'UTC',
    })
    await connectAs(page, member)
    await box(page, 'Title').fill('Allow spending')
    const card = await addAction(page, 'Execute contract', { Contract: token })

    await card.getByText('Fill in a form from a schema').click()
    await box(card, 'Schema files').setInputFiles(upload('package.json', { name: 'not a schema' }))
    await card.getByText('This is not what “cargo schema” writes').waitFor()
    await box(card, 'Schema files').setInputFiles(
      Object.entries(files).map(([name, content]) => upload(name, content)),
    )

    await card.getByText('Query this contract').click()
    await box(card, 'Query').selectOption({ label: 'balance' })
    await box(card, 'address').fill(dao.core)
    await button(card, 'Run query').click()
    await card.getByText('"4242"').waitFor()

    await box(card, 'Method').selectOption({ label: 'increase_allowance' })
    await box(card, 'spender').fill(member.address)
    await box(card, 'amount').fill('12.5')
    await box(card, 'expires').selectOption({ label: 'at_time' })
    await box(card, 'at_time').fill('2100-01-01T00:00')
    await button(page, 'Preview').click()
    await card.getByText('increase_allowance.amount: Enter a whole number').waitFor()
    expect(await button(page, 'Sign and submit').count()).toBe(0)

    await box(card, 'amount').fill('9007199254740993')
    await button(page, 'Preview').click()
    await submit(page, 'cw20Allowance')
    await clickUntilStatus(page, 'Vote yes', 'passed')
    await clickUntilStatus(page, 'Execute', 'executed', 'cw20Allowance')
    expect(
      await chain.client.queryContractSmart(token, {
        allowance: { owner: dao.core, spender: member.address },
      }),
    ).toEqual({
      allowance: '9007199254740993',
      expires,
    })

    // With funds, no action but Execute reads the call.
    const msg = { increase_allowance: { spender: member.address, amount: '9007199254740993', expires } }
    await page.evaluate((hash) => (location.hash = hash), `#/${config.chainId}/inspect`)
    await page.reload()
    await box(page, 'Messages').fill(
      JSON.stringify([wasmExecute(token, msg, [{ denom: 'ucosm', amount: '1' }])]),
    )
    await cards(page).getByText('Lets another account spend tokens.').waitFor()
    expect(await textOf(cards(page))).toMatch(
      /"amount": "9007199254740993".*added in this browser.*2100-01-01 00:00:00 UTC/,
    )
  })

  test('a schema that config.json lists gives its contract a form', async () => {
    const { config, membersDao } = await testChain()
    const schemas = [{ url: 'schemas/group.json', contract: 'cw4-group' }]
    const page = await openApp(
      { chains: [config], schemas },
      daoRoute(config.chainId, membersDao.core, '/proposals/new'),
      {
        prepare: (opened) =>
          opened.route('**/schemas/group.json', (route) =>
            route.fulfill({ json: files['execute_msg.json'] }),
          ),
      },
    )
    const card = await addAction(page, 'Execute contract', { Contract: membersDao.group })
    await expect
      .poll(() => box(card, 'Method').locator('option').allInnerTexts())
      .toEqual(expect.arrayContaining(['burn', 'increase_allowance']))
  })
})
