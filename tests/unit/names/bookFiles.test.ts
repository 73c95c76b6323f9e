import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { withEntries } from '../../../src/core/names/addressBook'
import { readBookFile } from '../../../src/core/names/readBookFile'
import { workbook } from '../payments/fixtures'

const ADA = 'wasm17wk9tylwtm8nwvklhyax9hhc8al64ljhpu7wyu'
const BEN = 'wasm13n9mrs205pwpd43yk04l9eqnsh0ul87ftvfxjg'
const BOTH = [
  { address: ADA, name: 'Ada' },
  { address: BEN, name: 'Ben' },
]

const sample = (name: string) => readFileSync(new URL(`samples/${name}`, import.meta.url))

/** The book after an import, and each row that was left out. Or the question that is asked first. */
async function imported(content, { book = [], chosen = {} } = {}) {
  const read = await readBookFile(new Uint8Array(Buffer.from(content)), chosen)
  if ('question' in read) return read
  const { refused, ...saved } = withEntries(book, read.entries)
  const faults = [
    ...read.faults.map(({ row, key }) => `${row} ${key}`),
    ...refused.map(({ row, fault }) => `${row} ${fault}`),
  ]
  return { ...saved, faults, notes: read.notes.map(({ key }) => key) }
}

test.each(['serial-first.csv', 'network-before-label.csv', 'wallet-json.txt'])(
  '%s names Ada and Ben',
  async (name) => {
    expect(await imported(sample(name))).toMatchObject({ book: BOTH, faults: [] })
  },
)

test.each([
  ['a title', `Our address book\n\naddress,name\n${ADA},Ada\n${BEN},Ben`],
  ['a sep= line', `sep=;\naddress;name\n${ADA};Ada\n${BEN};Ben`],
  ['unknown headings', `Konto,Inhaber\n${ADA},Ada\n${BEN},Ben`],
  ['no headings', `Ada,${ADA}\nBen,${BEN}`],
  ['serial numbers and no headings', `1,${ADA},Ada\n2,${BEN},Ben`],
  ['a repeated header', `address,name\n${ADA},Ada\naddress,name\n${BEN},Ben`],
  ['a space after each comma', `address, name, network\n${ADA}, Ada, Juno\n${BEN}, Ben, Juno`],
  [
    'a workbook',
    workbook({
      Names: [
        ['name', 'address'],
        ['Ada', ADA],
        ['Ben', BEN],
      ],
    }),
  ],
])('%s changes nothing', async (_form, content) => {
  expect(await imported(content)).toMatchObject({ book: BOTH, faults: [] })
})

test.each([
  ['joiner-name.csv', 'علی\u200Cرضا'],
  ['windows-1252.csv', 'Zoë Müller'],
])('the name in %s is saved as it is spelt', async (file, name) => {
  expect(await imported(sample(file))).toMatchObject({ book: [{ address: ADA, name }], faults: [] })
})

test('a name with spaces stays whole where only spaces part the cells', async () => {
  expect((await imported(`${ADA} Ada King\n${BEN} Ben`)).book).toEqual([
    { address: ADA, name: 'Ada King' },
    BOTH[1],
  ])
})

test.each([
  [sample('unquoted-comma.csv'), 2],
  [`address,name,memo\n${ADA},Okafor, Nia\n${BEN},Ben,Auditor`, 2],
  [`name,address\nOkafor, Nia,${ADA}\nBen,${BEN}`, 2],
  [`${ADA},Okafor,Nia\n${BEN},Ben`, 1],
])('a name that a comma has split is an error on its row (%#)', async (content, row) => {
  expect(await imported(content)).toMatchObject({ book: [BOTH[1]], faults: [`${row} names.extraCells`] })
})

test('a new name for a known address is reported with the former one', async () => {
  const { book } = await imported(sample('rename-1-first.csv'))
  const { renamed } = await imported(sample('rename-2-second.csv'), { book })
  expect(renamed).toEqual([{ address: ADA, former: 'Ada', name: 'Ben' }])
})

test('of two rows for one address, the first is saved and the other reported', async () => {
  expect(await imported(sample('same-address-twice.csv'))).toMatchObject({
    book: [BOTH[0]],
    faults: ['3 repeat'],
  })
})

test.each([
  ['name', `${ADA},Juno,Ada\n${BEN},Osmosis,Ben`, 2],
  ['name', `address,label,alias\n${ADA},Ada,A\n${BEN},Ben,B`, 1],
  ['address', `name,old wallet,new wallet\nAda,${BEN},${ADA}\nBen,${ADA},${BEN}`, 2],
])('where two columns could hold the %s, it asks', async (role, content, column) => {
  expect(await imported(content)).toMatchObject({
    question: { role, choices: [{ column: 1 }, { column: 2 }] },
  })
  expect((await imported(content, { chosen: { [role]: column } })).book).toEqual(BOTH)
})

test.each([
  `address,network\n${ADA},Juno`,
  `${ADA},900\n${BEN},450`,
  `address,name,city\n${ADA},,Lagos`,
  `Member #,Address,Handle\n1,${ADA},Ada\n2,${BEN},Ben`,
  `address,handle,contact\n${ADA},Ada,ada@example.org\n${BEN},Ben,ben@example.org`,
])('a column of other things is not taken for the names (%#)', async (content) =>
  expect(await imported(content)).toMatchObject({ question: { role: 'name' } }),
)

test("a row with no address, or a spreadsheet's error for a name, is reported", async () => {
  expect((await imported(`address,name\nTBD,Cy\n${ADA},#N/A\n${BEN},Ben`)).faults).toEqual([
    '2 address',
    '3 empty',
  ])
})

test.each([
  ['book.json', '{"version":2}'],
  ['book.noAddresses', 'address,name\n'],
  ['book.noNames', `${ADA}\n${BEN}`],
  ['book.secondHeader', `address,name,network\n${ADA},Ada,Juno\naddress,network,name\n${BEN},Juno,Ben`],
  ['book.encoding', Buffer.concat([Buffer.from(`${ADA},`), Buffer.from('d5c5c8fd', 'hex')])],
])('a file is refused as %s', async (code, content) => {
  await expect(imported(content)).rejects.toMatchObject({ code })
})
