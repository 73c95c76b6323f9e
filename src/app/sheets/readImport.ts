import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { checkLimit } from '../../core/cosmos/limits'
import { readMessages } from '../../core/cosmos/readMessages'
import { decodeUnicode, readBytes, requireUnicode } from '../files/readFile'
import { Refusal } from '../files/Refusal'
import { readDelimited } from './readDelimited'
import { looksLikeAddress, type Table } from './table'

/** What a file or a paste holds. A workbook may have several tables. */
export type Imported = { msgs: CosmosMsg[] } | { tables: [Table, ...Table[]] }

/** A comment is not JSON, but the JSON reader is the one that can say so. */
const JSON_START = /^\s*(\{|\/[/*]|\[\s*([[\]{]|$))/

export function readImportText(pasted: string): Imported {
  checkLimit('textCharacters', pasted.length)
  // Copying from a chat or a forum brings the code fence along. Its lines stay, so that numbers still match.
  const text = pasted.replace(/^```\w*\r?$/gm, '')
  if (!JSON_START.test(text)) return withPayments([readDelimited(text)])
  const [group, ...others] = readMessages(text).filter(({ msgs }) => msgs.length > 0)
  if (!group) throw new Refusal('noMessages')
  if (others.length > 0) throw new Refusal('severalLists', { count: others.length + 1 })
  return { msgs: group.msgs }
}

/** Goes by the content, since a file's name is often wrong about it. */
export async function readImportFile(file: Blob): Promise<Imported> {
  const bytes = await readBytes(file)
  const startsWith = (...magic: number[]) => magic.every((byte, index) => bytes[index] === byte)
  if (startsWith(0x50, 0x4b, 3, 4))
    return withPayments(await (await import('./readWorkbook')).readWorkbook(bytes))
  if (startsWith(0xd0, 0xcf, 0x11, 0xe0)) throw new Refusal('oldWorkbook')
  const text = decodeUnicode(bytes)
  if (text !== undefined) return readImportText(text)
  // Addresses and amounts are ASCII, so in a table any code page gives the same payments.
  const legacy = new TextDecoder('windows-1252').decode(bytes)
  return readImportText(JSON_START.test(legacy) || legacy.includes('\0') ? requireUnicode(bytes) : legacy)
}

/** Sheets with addresses come first. The others stay on offer, so that none goes unmentioned. */
function withPayments(tables: Table[]): Imported {
  const hasAddress = ({ rows }: Table) => rows.some(({ cells }) => cells.some(looksLikeAddress))
  const [first, ...others] = [...tables].sort((a, b) => Number(hasAddress(b)) - Number(hasAddress(a)))
  if (!first || first.rows.length === 0) throw new Refusal('noRows')
  return { tables: [first, ...others] }
}
