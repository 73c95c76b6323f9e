import { createStore, get, set } from 'idb-keyval'
import type { ChainConfig } from '../../core/chain/config'
import { connectionKey } from '../../core/chain/rpc/connect'
import { type Cache, memoryCache } from '../../core/history/Cache'

const caches = new Map<string, Cache>()

/**
 * The cache for a chain and its choice of nodes, since another node may reach further back. Without storage
 * it lasts only for the visit.
 */
export function browserCache(chain: ChainConfig): Cache {
  const prefix = connectionKey(chain)
  const cache = caches.get(prefix) ?? storedCache(prefix)
  caches.set(prefix, cache)
  return cache
}

function storedCache(prefix: string): Cache {
  const memory = memoryCache()
  const store = createStore('docket-history', 'answers')
  const load = async (key: string) => get<unknown>(`${prefix} ${key}`, store)
  const save = async (key: string, value: unknown) => set(`${prefix} ${key}`, value, store)
  return {
    get: async (key) => (await memory.get(key)) ?? load(key).catch(() => undefined),
    async set(key, value) {
      await memory.set(key, value)
      await save(key, value).catch(() => undefined)
    },
  }
}
