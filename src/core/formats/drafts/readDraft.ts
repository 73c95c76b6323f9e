import { normalizeAddress } from '../../cosmos/address'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { isJsonObject, type Json, jsonAt, type JsonObject, parseJson } from '../../cosmos/json'
import { checkLimit } from '../../cosmos/limits'
import { joinPath } from '../../cosmos/msgShape'
import { readMessageList } from '../../cosmos/readMessages'
import { readBytes, requireUnicode } from '../readFile'
import { Refusal } from '../Refusal'
import {
  countActions,
  type Draft,
  DRAFT_VERSION,
  type DraftPart,
  MAX_OPTIONS,
  type Unfinished,
} from './draft'

type ReadMsgs = (list: Json[], path: string) => CosmosMsg[]

/** Reads a draft that anyone may have written. Fields that it does not know are left out. */
export function readDraft(text: string): Draft {
  checkLimit('textCharacters', text.length)
  return readDraftJson(parseJson(text))
}

export function readDraftJson(value: Json): Draft {
  const draft = toDraft(value, readMessageList)
  checkLimit('draftActions', countActions(draft))
  return draft
}

export async function readDraftFile(file: Blob): Promise<Draft> {
  return readDraft(requireUnicode(await readBytes(file)))
}

/**
 * Reads a draft that Docket stored. No limit or check of its messages may lock an author out
 * of their own work.
 */
export function readOwnDraft(value: Json): Draft {
  return toDraft(value, (list, path) => (list.every(isJsonObject) ? list : refuse(path, 'list')))
}

function toDraft(value: Json, readMsgs: ReadMsgs): Draft {
  const version = jsonAt(value, 'version')
  if (typeof version === 'number' && version > DRAFT_VERSION) throw new Refusal('newerDraft', { version })
  if (version !== DRAFT_VERSION) throw new Refusal('notADraft')
  const options = listAt(value, 'options', '')
  if (options && options.length > MAX_OPTIONS) throw new Refusal('tooManyOptions', { max: MAX_OPTIONS })
  return {
    version,
    chainId: textAt(value, 'chainId', '')?.trim() ?? refuse('chainId', 'text'),
    dao: normalizeAddress(textAt(value, 'dao', '') ?? refuse('dao', 'text')),
    name: textAt(value, 'name', ''),
    module: textAt(value, 'module', ''),
    ...toPart(value, '', readMsgs),
    options: options?.map((option, index) => toPart(option, joinPath('options', index), readMsgs)),
  }
}

function toPart(value: Json, path: string, readMsgs: ReadMsgs): DraftPart {
  const msgsPath = joinPath(path, 'msgs')
  return {
    title: textAt(value, 'title', path) ?? '',
    description: textAt(value, 'description', path) ?? '',
    msgs: readMsgs(listAt(value, 'msgs', path) ?? refuse(msgsPath, 'list'), msgsPath),
    unfinished: listAt(value, 'unfinished', path)?.map((item, index) =>
      toUnfinished(item, joinPath(joinPath(path, 'unfinished'), index)),
    ),
    bases: listAt(value, 'bases', path)?.map((item, index) => {
      const { at, key, data = {} } = toUnfinished(item, joinPath(joinPath(path, 'bases'), index))
      return { at, key, data }
    }),
  }
}

function toUnfinished(value: Json, path: string): Unfinished {
  const at = jsonAt(value, 'at')
  if (typeof at !== 'number' || !Number.isInteger(at) || at < 0) refuse(joinPath(path, 'at'), 'wholeNumber')
  const key = textAt(value, 'key', path) ?? refuse(joinPath(path, 'key'), 'text')
  return { at, key, data: valuesAt(value, 'data', path), base: valuesAt(value, 'base', path) }
}

function valuesAt(value: Json, key: string, path: string): JsonObject | undefined {
  const found = jsonAt(value, key) ?? undefined
  if (found === undefined || (isJsonObject(found) && !hasPrototypeKey(found))) return found
  return refuse(joinPath(path, key), 'object')
}

/**
 * Finds a `__proto__` key. The form library copies by assignment, so that key would add fields that the form
 * shows but never saves.
 */
function hasPrototypeKey(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false
  return Object.hasOwn(value, '__proto__') || Object.values(value).some(hasPrototypeKey)
}

function textAt(value: Json, key: string, path: string): string | undefined {
  const found = jsonAt(value, key) ?? undefined
  return found === undefined || typeof found === 'string' ? found : refuse(joinPath(path, key), 'text')
}

function listAt(value: Json, key: string, path: string): Json[] | undefined {
  const found = jsonAt(value, key) ?? undefined
  return found === undefined || Array.isArray(found) ? found : refuse(joinPath(path, key), 'list')
}

function refuse(path: string, expected: 'text' | 'list' | 'object' | 'wholeNumber'): never {
  throw new Refusal(`draftField.${expected}`, { path })
}
