import { describe, expect, test } from 'vitest'
import { run } from '../../../src/cli/draft/draftCommand'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { readDraftLink } from '../../../src/core/formats/drafts/draftLink'
import { msgSend } from '../../../src/devnet/seed/messages'
import { file, runOnChain } from '../../support/command'
import { readCase } from '../../support/cases'
import { bankSend, testChain, transact } from '../../support/testChain'

const ANA = exampleAddress('wasm', 1)

const draft = async (source, ...flags) =>
  runOnChain(run, [source, '--dao', (await testChain()).membersDao.core, ...flags])

test('a question names its columns and its flag, and an answer gives the draft or its link', async () => {
  const table = file('pay.csv', `Wallet,Gross,Net,Note,Date\n${ANA},9,7.5,*March*,2026-03-04\nTotal,9,7.5`)
  expect(await draft(table)).toMatchObject({
    text: '',
    failure: expect.stringMatching(/Gross, Net[^]*--amount-column/),
  })
  const flags = ['--amount-column', 'net']
  expect((await draft(table, ...flags)).failure).toContain('--token')
  flags.push('--token', 'COSM')
  expect((await draft(table, ...flags)).failure).toMatch(/Row 3: [^]*--skip-errors/)
  flags.push('--skip-errors', '--title', 'Pay')
  const { text, notes, ...made } = await draft(table, ...flags)
  expect(made).toMatchObject({ version: 1, title: 'Pay', msgs: [bankSend(ANA, '7500000', 'ucosm')] })
  expect(made.description).toMatch(/- wasm1\w+…\w+: \\\*March\\\*/)
  expect(notes).toMatch(/not used: Gross, Date[^]*Row 3 is left out/)
  const link = (await draft(table, ...flags, '--link')).text
  expect(await readDraftLink(link.split('?draft=')[1])).toEqual(JSON.parse(text))
})

test('a transaction’s hash gives its messages, once it is said who sends them', async () => {
  const member = await (await testChain()).newAccount()
  const { transactionHash } = await transact(member, [
    msgSend(member, ANA, [{ denom: 'ucosm', amount: '5' }]),
  ])
  expect((await draft(transactionHash)).failure).toMatch(new RegExp(`${member.address}[^]*--sender dao`))
  expect((await draft(transactionHash, '--sender', 'dao')).msgs).toEqual([bankSend(ANA, '5', 'ucosm')])
  expect((await draft('0'.repeat(64))).failure).toContain('knows no transaction')
})

describe('files that an earlier release misread', () => {
  /** They name the first contract of a chain, which is the seeded DAO only on some nodes. */
  async function draftCase(name, ...flags) {
    const dao = (await testChain()).membersDao.core
    return draft(file('case', readCase(name).replace(/wasm14hj2tav\w+/g, dao)), ...flags)
  }

  test.each([
    ...['unsigned-tx', 'gov-proposal', 'amino-tx', 'bulk-actions', 'prefill', 'unquoted-keys'].map((name) => [
      `formats/${name}.json`,
      [7],
    ]),
    ['formats/ordered-list.json', [15_000, 15_000]],
    ['formats/payments.json', [7, 9], '--token', 'COSM', '--units', 'base'],
    ['sheets/hours-beside-pay.csv', [4200, 2100]],
    ['sheets/serial-beside-salary.csv', [4200, 2100]],
    ['sheets/bulk-spend.csv', [120, 45]],
    ['sheets/bulk-mixed.csv', [10], '--skip-errors'],
    ['sheets/exact-exponent.csv', [12_000.25]],
    ['sheets/markdown-table.md', [10, 25]],
    ['sheets/nul-in-name.csv', [1250.5, 300, 12_000.25]],
  ])('%s pays %j', async (name, amounts, ...flags) => {
    const { failure, msgs } = await draftCase(name, ...flags)
    expect(failure ?? msgs.map(({ bank }) => bank.send.amount[0].amount / 1e6)).toEqual(amounts)
  })

  test.each([
    ['formats/payments.json', '--token'],
    ['formats/jar.schema.json', 'schema'],
    ['sheets/bulk-mixed.csv', 'Row 3: This is a mint'],
    ['sheets/bulk-mint.csv', 'Row 2: This is a mint'],
    ['sheets/bad-first-row.csv', 'Row 1: '],
  ])('%s is refused with %s', async (name, words) => expect((await draftCase(name)).failure).toContain(words))

  test('a raw view gives its protobuf', async () => {
    expect((await draftCase('formats/decoded-stargate.json')).msgs[0].stargate.type_url).toContain('MsgGrant')
  })
})
