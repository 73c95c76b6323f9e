import { toBase64, toUtf8 } from '@cosmjs/encoding'
import { isJsonObject, type Json, jsonAt, stringifyJson } from '../../cosmos/json'
import { checkLimit } from '../../cosmos/limits'
import { joinPath } from '../../cosmos/msgShape'
import { BYTES, type OpenedAny, TYPE } from '../../cosmos/protobuf/OpenedAny'
import { signerOf } from '../../cosmos/protobuf/signerOf'
import { textAt } from '../../cosmos/readJson'
import { ShapeError } from '../../cosmos/readMessages'
import { parseLooseJson } from '../parseLooseJson'
import { decodeTable, decodeUnicode, requireUnicode } from '../readFile'
import { Refusal } from '../Refusal'
import { openTyped } from './openTyped'
import { asTyped } from './spellings'

const FIELDS = ['messages', 'metadata', 'deposit', 'title', 'summary', 'expedited']

/** `signers` are those that its messages name. */
export type GovFile = { title?: string; summary?: string; messages: OpenedAny[]; signers: string[] }

/** The file that a node's `tx gov submit-proposal` takes. Undefined for any other. */
export function readGovFile(bytes: Uint8Array): GovFile | undefined {
  checkLimit('fileBytes', bytes.length)
  if (!/^\s*[{/]/.test(decodeUnicode(bytes) ?? decodeTable(bytes))) return undefined
  const file = parseLooseJson(requireUnicode(bytes))
  if (!isJsonObject(file)) return undefined
  const has = (field: string) => file[field] !== undefined
  if (!has('deposit') && !(has('messages') && (has('summary') || has('metadata')))) return undefined

  // Refuse unknown keys. The node reads `Messages` as `messages` and ignores a key such as `msgs`, so either
  // could hide the list that really runs.
  const stray = Object.keys(file).find((key) => !FIELDS.includes(key))
  if (stray !== undefined) throw new Refusal('govField', { field: stray, fields: FIELDS.join(', ') })
  const list = file.messages ?? []
  if (!Array.isArray(list)) throw new ShapeError({ path: 'messages', expected: 'list' })
  const messages = list.map((message, index) => openMessage(message, joinPath('messages', index)))
  return {
    title: textAt(file, 'title'),
    summary: textAt(file, 'summary'),
    messages,
    signers: messages.map((opened, index) => signerOf(opened) || signerOf(list[index])).filter(Boolean),
  }
}

/**
 * A type that Docket cannot encode gets its JSON as its bytes. The review then flags it as unreadable, and
 * still covers the other messages.
 */
function openMessage(message: Json, path: string): OpenedAny {
  const typed = textAt(message, TYPE) === undefined ? undefined : asTyped(message)
  if (!typed) throw new Refusal('govMessage', { path })
  try {
    return openTyped(typed, path)
  } catch (error) {
    if (!(error instanceof Refusal && error.code.startsWith('unknownType'))) throw error
    const type = textAt(jsonAt(message, 'content'), TYPE) ?? typed.type
    return { [TYPE]: type, [BYTES]: toBase64(toUtf8(stringifyJson(message))) }
  }
}
