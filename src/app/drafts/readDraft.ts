import { normalizeAddress } from '../../core/cosmos/address'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { isJsonObject, type Json, jsonAt, parseJson } from '../../core/cosmos/json'
import { checkLimit } from '../../core/cosmos/limits'
import { joinPath } from '../../core/cosmos/msgShape'
import { readMessageList } from '../../core/cosmos/readMessages'
import { MAX_OPTIONS } from '../compose/draftForm'
import { readBytes, requireUnicode } from '../files/readFile'
import { Refusal } from '../files/Refusal'
import { countActions, type Draft, DRAFT_VERSION, type DraftPart, type Unfinished } from './draft'

type ReadMsgs = (list: Json[], path: string) => CosmosMsg[]

/** Reads a draft that anyone may have written. Fields that it does not know are left out. */
export function readDraft(text: string): Draft {
  checkLimit('textCharacters', text.length)
  const draft = toDraft(parseJson(text), readMessageList)
  checkLimit('draftActions', countActions(draft))
  return draft
}

export async function readDraftFile(file: Blob): Promise<Draft> {
  return readDraft(requireUnicode(await readBytes(file)))
}

/** Reads a draft that Docket stored. No limit or check of its messages may lock an author out of their own work. */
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
  }
}

function toUnfinished(value: Json, path: string): Unfinished {
  const at = jsonAt(value, 'at')
  const data = jsonAt(value, 'data') ?? undefined
  if (typeof at !== 'number' || !Number.isInteger(at) || at < 0) refuse(joinPath(path, 'at'), 'wholeNumber')
  if (data !== undefined && (!isJsonObject(data) || hasPrototypeKey(data)))
    refuse(joinPath(path, 'data'), 'object')
  return { at, key: textAt(value, 'key', path) ?? refuse(joinPath(path, 'key'), 'text'), data }
}

/** The form library copies by assignment, which would turn this key into fields that are read and never saved. */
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
