import { type Json, jsonAt } from '../cosmos/json'
import { checkLimit } from '../cosmos/limits'
import { readPrefill } from './daoDao/prefill'
import { countUnfinished, type Draft } from './drafts/draft'
import { readDraftLink } from './drafts/draftLink'
import { readDraftJson } from './drafts/readDraft'
import { refuseForeignFile, refuseForeignJson, refuseForeignText, startsWith } from './foreignFormats'
import type { Input, InputScope, Messages } from './Input'
import { parseLooseJson } from './parseLooseJson'
import { decodeTable, decodeUnicode, requireUnicode } from './readFile'
import { readJsonMessages } from './readJsonMessages'
import { Refusal, type Remark } from './Refusal'
import { openTxBytes, queryTxReply, startsLikeTx, TX_HASH } from './sdk/txBytes'
import { jsonTable } from './sheets/jsonTable'
import { looksLikeAddress, type Table } from './sheets/table'

const JSON_START = /^\s*(\{|\/[/*]|\[\s*([[\]{/]|$))/
const EVM_ADDRESS = /^0x\w{40}$/
const ZIP = [0x50, 0x4b, 3, 4]

/**
 * Reads whatever a member has: messages or a transaction from any tool, a hash, a draft, a link that holds
 * one, or a table. It goes by the content, since a file's name is often wrong about it. It throws a
 * `Refusal`, `JsonError`, `ShapeError` or `LimitError`, each of which says where.
 */
export async function readInput(
  scope: InputScope,
  content: string | Uint8Array<ArrayBuffer>,
): Promise<Input> {
  if (typeof content === 'string') return readText(scope, content)
  const opened = await openFile(content)
  return typeof opened === 'string' ? readText(scope, opened) : withTables(opened)
}

/** Like `readInput`, for a file that must be a table. Undefined for JSON that is not a list of addresses. */
export async function readTables(content: Uint8Array<ArrayBuffer>): Promise<Table[] | undefined> {
  const opened = await openFile(content)
  if (typeof opened !== 'string') return opened
  const text = withoutFence(opened)
  if (!JSON_START.test(text)) return [await readTableText(text)]
  const table = jsonTable(parseLooseJson(text))
  return table && [table]
}

/** A workbook's sheets, or any other file's text. */
async function openFile(content: Uint8Array<ArrayBuffer>): Promise<Table[] | string> {
  checkLimit('fileBytes', content.length)
  refuseForeignFile(content)
  if (startsWith(content, ZIP)) return (await import('./sheets/readWorkbook')).readWorkbook(content)
  const text = decodeUnicode(content) ?? decodeTable(content)
  return JSON_START.test(text) ? requireUnicode(content) : text
}

/**
 * Removes the code fence that comes along from a chat or a forum. Its lines stay, so that
 * line numbers still match.
 */
function withoutFence(pasted: string): string {
  checkLimit('textCharacters', pasted.length)
  return pasted.replace(/^\uFEFF/, ' ').replace(/^```\w*\r?$/gm, '')
}

async function readText(scope: InputScope, pasted: string): Promise<Input> {
  const text = withoutFence(pasted)
  if (JSON_START.test(text)) return readJson(scope, parseLooseJson(text))

  const word = text.trim()
  const query = new URLSearchParams(/^\S*?\?((?:\S*&)?(?:draft|prefill)=[^]*)$/.exec(word)?.[1])
  const [draft, prefill] = [query.get('draft'), query.get('prefill')]
  if (draft !== null) return fromDraft(scope, await readDraftLink(draft))
  if (prefill !== null) return readJsonMessages(scope, readPrefill(prefill))
  // An explorer's page of a transaction ends in its hash.
  const [, hash] = TX_HASH.exec(word.replace(/^https?:\/\/\S+\/(?=\w+(\?\S*)?$)|\?\S*$/g, '')) ?? []
  if (hash) return readJsonMessages(scope, await queryTxReply(scope, hash))
  if (/^eyJ[\w+/=-]+$/.test(word)) return readJson(scope, readPrefill(word))
  const tx = /^C[\w+/=\s]+$/.test(word) && openTxBytes(word.replace(/\s/g, ''), 'tx')
  if (tx) return readJsonMessages(scope, tx)

  return withTables([await readTableText(text)])
}

async function readTableText(text: string): Promise<Table> {
  refuseForeignText(text)
  refuseDamaged(text)
  return (await import('./sheets/readDelimited')).readDelimited(text)
}

/**
 * Refuses JSON, a hash or a transaction that was copied only in part, which would otherwise
 * be read as a table.
 */
function refuseDamaged(text: string): void {
  const word = text.trim()
  const [, digits] = /^(?:0x)?([0-9a-f]{16,128})(?:…|\.{3})?$/i.exec(word) ?? []
  if (digits && !EVM_ADDRESS.test(word)) throw new Refusal('cutHash', { length: digits.length })
  if (/^C[\w+/=\s]{40,}$/.test(word) && startsLikeTx(word)) throw new Refusal('cutTx')
  // A table cannot look like this: JSON in a cell has doubled quotes, or follows the row's other cells.
  if (/^"[^"\n]+"\s*:\s*["[{\dtfn]/.test(word)) throw new Refusal('jsonWithoutStart')
  const start =
    /^[^\S\n]*[[{][\s[{]*"[^"\n]+"\s*:/m.exec(text) ?? /^[^\n,;|\t"]*?[[{][\s[{]*"[^"\n]+"\s*:/.exec(text)
  if (start) throw new Refusal('textBeforeJson', { line: text.slice(0, start.index).split('\n').length })
}

async function readJson(scope: InputScope, json: Json): Promise<Input> {
  refuseForeignJson(json)
  const isDraft = ['version', 'dao', 'chainId'].every((key) => jsonAt(json, key) !== undefined)
  if (isDraft) return fromDraft(scope, readDraftJson(json))
  const table = jsonTable(json)
  return table ? { tables: [table] } : readJsonMessages(scope, json)
}

function fromDraft({ chain, sender }: InputScope, draft: Draft): Messages {
  const parts = [draft, ...(draft.options ?? [])]
  const groups = parts.map(({ title, description, msgs }, index) => ({
    title,
    description,
    msgs,
    isOption: index > 0,
  }))
  const count = countUnfinished(draft)
  const notes: Remark[] = [
    ...(draft.chainId === chain.chainId
      ? []
      : [{ key: 'formats.note.otherChain', values: { chainId: draft.chainId } }]),
    ...(sender && draft.dao !== sender
      ? [{ key: 'formats.note.otherDao', values: { address: draft.dao } }]
      : []),
    ...(count > 0 ? [{ key: 'formats.note.unfinished', values: { count } }] : []),
  ]
  return { groups, notes, draft }
}

/** Sheets with addresses come first. The others stay on offer, so that none goes unmentioned. */
function withTables(tables: Table[]): Input {
  const hasAddress = ({ rows }: Table) => rows.some(({ cells }) => cells.some(looksLikeAddress))
  const [first, ...others] = [...tables].sort((a, b) => Number(hasAddress(b)) - Number(hasAddress(a)))
  if (!first || first.rows.length === 0) throw new Refusal('noRows')
  if (!hasAddress(first) && first.rows.every(({ cells }) => cells.length === 1 || first.delimiter === ' '))
    throw new Refusal('unknownFormat')
  return { tables: [first, ...others] }
}
