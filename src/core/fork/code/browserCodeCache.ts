import { clear, createStore, get, keys, set } from 'idb-keyval'
import { type CodeCache, MAX_CACHED_CODES } from './CodeCache'

export function browserCodeCache(): CodeCache {
  const store = createStore('docket-code-v1', 'bytecode')
  return {
    get: async (checksum) => get<Uint8Array>(checksum, store),
    async set(checksum, bytecode) {
      if ((await keys(store)).length >= MAX_CACHED_CODES) await clear(store)
      await set(checksum, bytecode, store)
    },
  }
}
