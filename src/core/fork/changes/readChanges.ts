import { fromByteString, toBase64, toHex, toText } from '../../vm/sdk/bytes'
import type { Changes, ReadableStore } from '../../vm/store/Store'
import type { Contract } from '../../vm/wasm/contracts'
import type { StateChange, Stored } from '../Rehearsal'
import { asText, decodeKey } from './decodeKey'
import { isSame } from './values'

/** Turns a run's writes into changes of contracts. A write that leaves a value as it was is left out. */
export function readChanges(before: ReadableStore, writes: Changes): StateChange[] {
  return [...writes].flatMap(([fullKey, value]) => {
    const [, table, contract = '', key = ''] = /^(state|contract)\/([^/]*)\/?(.*)$/s.exec(fullKey) ?? []
    if (!table) return []
    const place =
      table === 'state' ? { key: toHex(fromByteString(key)), ...decodeKey(key) } : { name: '', parts: [] }
    const read = table === 'state' ? toStored : toRecord
    const old = before.get(fullKey)
    const change = { contract, ...place, before: old && read(old), after: value && read(value) }
    return isSame(change.before, change.after) ? [] : [change]
  })
}

export function toStored(bytes: Uint8Array): Stored {
  const text = asText(bytes)
  return text === undefined ? { base64: toBase64(bytes) } : { text }
}

function toRecord(bytes: Uint8Array): Stored {
  const { codeId, admin } = JSON.parse(toText(bytes)) as Contract
  return { text: JSON.stringify({ code_id: codeId, admin: admin || null }) }
}
