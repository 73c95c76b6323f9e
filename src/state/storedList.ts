import { useSyncExternalStore } from 'react'
import * as z from 'zod/mini'
import { readSetting, writeSetting } from './settings'

/** A list in browser storage, which every component and tab sees change. A damaged item costs only itself. */
export function storedList<T>(setting: string, itemSchema: z.ZodMiniType<T>) {
  const listeners = new Set<() => void>()
  let current: T[] | undefined

  function read(): T[] {
    const stored = readSetting(setting)
    return (Array.isArray(stored) ? stored : []).flatMap((item) => {
      const result = itemSchema.safeParse(item)
      return result.success ? [result.data] : []
    })
  }

  function announce() {
    current = undefined
    listeners.forEach((listener) => listener())
  }

  function onStorage({ key }: StorageEvent) {
    if (key === null || key.endsWith(`/${setting}`)) announce()
  }

  function subscribe(listener: () => void) {
    listeners.add(listener)
    addEventListener('storage', onStorage)
    return () => void listeners.delete(listener)
  }

  return {
    read,
    /** False where storage is full or blocked. */
    write(items: T[]): boolean {
      const isSaved = writeSetting(setting, items)
      announce()
      return isSaved
    },
    useItems: (): T[] => useSyncExternalStore(subscribe, () => (current ??= read())),
  }
}
