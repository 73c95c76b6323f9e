import { createContext } from 'react'
import { isJsonObject, jsonAt, type JsonObject } from '../../core/cosmos/json'
import { readSetting, writeSetting } from '../../state/storage'
import { createStore } from '../../core/createStore'
import { useStore } from '../../state/useStore'

const SETTING = 'schemas'
const VERSION = 1

const remembered = createStore(() => readStored() ?? {})

/** True in a preview, which must not show what only this browser knows. */
export const AsVotersSee = createContext(false)

/** The schemas that this browser was given, each in the one-file form, by code checksum. */
export function useRememberedSchemas(): JsonObject {
  return useStore(remembered)
}

/**
 * Stores a schema, or forgets it if `file` is absent. Gives false if the change cannot be stored, and so
 * lasts only until the page closes.
 */
export function rememberSchema(checksum: string, file?: JsonObject): boolean {
  // Read again, since another tab may have added to it.
  const stored = readStored()
  remembered.set({ ...remembered.get(), [checksum]: file })
  return (
    stored !== undefined &&
    writeSetting(SETTING, { version: VERSION, byChecksum: { ...stored, [checksum]: file } })
  )
}

/** The stored schemas. Undefined if a later release wrote them, and they must then be left alone. */
function readStored(): JsonObject | undefined {
  const stored = readSetting(SETTING)
  if (Number(jsonAt(stored, 'version')) > VERSION) return undefined
  const byChecksum = jsonAt(stored, 'byChecksum')
  return isJsonObject(byChecksum) ? byChecksum : {}
}
