// All that the app keeps in `localStorage` and `sessionStorage` goes through this file.
import type * as z from 'zod/mini'
import { createStore, type Store } from '../core/createStore'

const PREFIX = 'docket/v1/'

/**
 * Where a text was stored: in `browser` storage for all tabs, in this `tab` until it closes,
 * or in `memory` until a reload.
 */
export type StoragePlace = 'browser' | 'tab' | 'memory'

/** Texts that browser storage had no room for. */
const overflow = new Map<string, string>()
/** The keys in `overflow` whose loss needs no warning. */
const expendable = new Set<string>()

/**
 * Runs a storage call, and gives undefined if it throws. Storage throws when it is full, and even on access
 * when it is blocked.
 */
export function attempt<T>(task: () => T): T | undefined {
  try {
    return task()
  } catch {
    return undefined
  }
}

/** The text that other tabs see. */
export function readShared(key: string): string | undefined {
  return attempt(() => localStorage.getItem(key)) ?? undefined
}

export function readText(key: string): string | undefined {
  return overflow.get(key) ?? attempt(() => sessionStorage.getItem(key)) ?? readShared(key)
}

export function listKeys(prefix: string): string[] {
  const keys = [
    ...(attempt(() => Object.keys(localStorage)) ?? []),
    ...(attempt(() => Object.keys(sessionStorage)) ?? []),
    ...overflow.keys(),
  ]
  return [...new Set(keys.filter((key) => key.startsWith(prefix)))]
}

/** Keeps the text on the most lasting storage that has room. */
export function writeText(key: string, text: string, { isExpendable = false } = {}): StoragePlace {
  removeOverflow(key)
  if (put(() => localStorage, key, text)) return 'browser'
  overflow.set(key, text)
  if (isExpendable) expendable.add(key)
  addEventListener('beforeunload', askBeforeLeaving)
  return put(() => sessionStorage, key, text) ? 'tab' : 'memory'
}

export function removeText(key: string): void {
  removeOverflow(key)
  attempt(() => localStorage.removeItem(key))
}

function put(storage: () => Storage, key: string, text: string): boolean {
  attempt(() => storage().setItem(key, text))
  return attempt(() => storage().getItem(key)) === text
}

/** Drops the text that only this tab has, and leaves the one that other tabs see. */
export function removeOverflow(key: string): void {
  overflow.delete(key)
  expendable.delete(key)
  attempt(() => sessionStorage.removeItem(key))
}

function askBeforeLeaving(event: Event): void {
  if (overflow.size > expendable.size) event.preventDefault()
}

/** Reads a setting. Undefined if it is absent or damaged, or storage is blocked. */
export function readSetting(name: string): unknown {
  return attempt((): unknown => JSON.parse(readShared(PREFIX + name) ?? ''))
}

/** Stores a setting, or removes it if `value` is undefined. False if storage is full or blocked. */
export function writeSetting(name: string, value: unknown): boolean {
  if (value !== undefined) return put(() => localStorage, PREFIX + name, JSON.stringify(value))
  removeText(PREFIX + name)
  return readShared(PREFIX + name) === undefined
}

/** What this tab keeps under `name` across a reload. Empty if nothing. */
export function readTabText(name: string): string {
  return attempt(() => sessionStorage.getItem(PREFIX + name)) ?? ''
}

export function keepTabText(name: string, text: string): void {
  // Removed first, so that a text too large to keep does not leave an older one in its place.
  attempt(() => sessionStorage.removeItem(PREFIX + name))
  if (text !== '') put(() => sessionStorage, PREFIX + name, text)
}

/**
 * A store of what `read` finds under the keys that start with `prefix`. It resets when
 * another tab writes there.
 */
export function storageStore<T>(prefix: string, read: () => T): Store<T> {
  const store = createStore(read)
  const onStorage = ({ key }: StorageEvent) => (key === null || key.startsWith(prefix)) && store.reset()
  return {
    ...store,
    subscribe(listener) {
      addEventListener('storage', onStorage)
      return store.subscribe(listener)
    },
  }
}

/** A setting that is a list. A damaged item is dropped, and the others are kept. */
export function storedList<T>(name: string, itemSchema: z.ZodMiniType<T>) {
  function read(): T[] {
    const stored = readSetting(name)
    return (Array.isArray(stored) ? stored : []).flatMap((item) => itemSchema.safeParse(item).data ?? [])
  }
  const store = storageStore(PREFIX + name, read)

  /** False where storage is full or blocked. */
  function write(items: T[]): boolean {
    const isSaved = writeSetting(name, items)
    store.reset()
    return isSaved
  }

  return { ...store, read, write }
}
