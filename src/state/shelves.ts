/** Where a text ended up: for every tab and for good, or only until this tab closes, or reloads. */
export type Shelf = 'browser' | 'tab' | 'memory'

/** Texts that browser storage had no room for. */
const overflow = new Map<string, string>()
/** Those of them that are no loss. */
const expendable = new Set<string>()

/** Storage throws when it is full, and even on being named when it is blocked. */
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

/** Keeps the text on the most lasting shelf that has room. */
export function writeText(key: string, text: string, { isExpendable = false } = {}): Shelf {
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
