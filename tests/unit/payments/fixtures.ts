import { crc32, deflateRawSync } from 'node:zlib'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { readInput } from '../../../src/core/formats/readInput'
import { readPayments } from '../../../src/core/formats/sheets/readPayments'

export const [ANA, BEN, CY, DEE] = [1, 2, 3, 4].map((seed) => exampleAddress('wasm', seed))
export const GUILD = exampleAddress('wasm', 9, 'contract')

export const TOKENS = [
  { type: 'native', denom: 'ucosm', symbol: 'COSM', decimals: 6, verified: true },
  { type: 'cw20', denom: GUILD, symbol: 'GUILD', decimals: 18, verified: false },
  { type: 'native', denom: 'ugrant', symbol: null, decimals: 0, verified: false },
  { type: 'native', denom: 'uusdc', symbol: 'USDC', decimals: 6, verified: true },
  { type: 'native', denom: 'ibc/27AB', symbol: 'USDC', decimals: 6, verified: false },
]

/** Reads as a page with no sender does. It has no node, so nothing may be asked of one. */
export const read = (content, sender = '') =>
  readInput(
    { chain: { chainId: 'c' }, sender },
    typeof content === 'string' ? content : new Uint8Array(content),
  )

/** A question about the columns is thrown, as the command throws it. */
export async function readRows(content, answers?, tokens = TOKENS) {
  const { tables } = await read(Buffer.from(content))
  const reading = readPayments(tables[0], { bech32Prefix: 'wasm', tokens }, answers)
  if (reading.question) throw reading.question.refusal
  return reading
}

/** Each row as `recipient amount denom`, or as the last words of its faults' keys. */
export async function outcomes(content, answers?, tokens?) {
  return (await readRows(content, answers, tokens)).rows.map(({ payment, faults }) =>
    payment
      ? `${payment.to} ${payment.amount} ${payment.token.denom}`
      : faults.map(({ key }) => key.split('.').at(-1)).join(),
  )
}

/** An xlsx file. A cell is text, or `{ n }` for a number as the file spells it. A sheet may also be its raw rows. */
export function workbook(sheets) {
  const names = Object.keys(sheets)
  const each = (write) => names.map((name, index) => write(index + 1, name)).join('')
  const schemas = 'http://schemas.openxmlformats.org'
  const main = `xmlns="${schemas}/spreadsheetml/2006/main"`
  const kind = `${schemas}/officeDocument/2006/relationships`
  const links = (body) =>
    `<Relationships xmlns="${schemas}/package/2006/relationships">${body}</Relationships>`
  return zip({
    'xl/workbook.xml': `<workbook ${main} xmlns:r="${kind}"><sheets>${each((id, name) => `<sheet name="${name}" sheetId="${id}" r:id="rId${id}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': links(
      each(
        (id) => `<Relationship Id="rId${id}" Type="${kind}/worksheet" Target="worksheets/sheet${id}.xml"/>`,
      ),
    ),
    ...Object.fromEntries(
      names.map((name, index) => [
        `xl/worksheets/sheet${index + 1}.xml`,
        `<worksheet ${main}><sheetData>${typeof sheets[name] === 'string' ? sheets[name] : sheets[name].map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  })
}

function rowXml(cells, index) {
  const xml = cells.map((cell, column) => {
    const place = `r="${'ABCDEF'[column]}${index + 1}"`
    return cell.n
      ? `<c ${place}><v>${cell.n}</v></c>`
      : `<c ${place} t="inlineStr"><is><t>${cell}</t></is></c>`
  })
  return `<row r="${index + 1}">${xml.join('')}</row>`
}

function zip(files) {
  const words = (...values) => Buffer.from(Uint32Array.from(values).buffer)
  const [entries, directory] = [[], []]
  for (const [path, text] of Object.entries(files)) {
    const [name, packed] = [Buffer.from(path), deflateRawSync(text)]
    const facts = Buffer.concat([
      Buffer.from([20, 0, 0, 0, 8, 0]),
      words(0x210000, crc32(text), packed.length, Buffer.byteLength(text), name.length),
    ])
    directory.push(
      words(0x02014b50),
      Buffer.from([20, 0]),
      facts,
      Buffer.alloc(10),
      words(Buffer.concat(entries).length),
      name,
    )
    entries.push(words(0x04034b50), facts, name, packed)
  }
  const [body, list, count] = [Buffer.concat(entries), Buffer.concat(directory), Object.keys(files).length]
  return Buffer.concat([
    body,
    list,
    words(0x06054b50, 0, count * 0x10001, list.length, body.length),
    Buffer.alloc(2),
  ])
}
