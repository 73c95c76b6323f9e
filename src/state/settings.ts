const PREFIX = 'docket/v1/'

/** Reads a convenience from browser storage. Undefined when it is absent, damaged or storage is blocked. */
export function readSetting(name: string): unknown {
  try {
    return JSON.parse(localStorage.getItem(PREFIX + name) ?? '')
  } catch {
    return undefined
  }
}

/** Stores a convenience, or removes it when `value` is undefined. False when storage is full or blocked. */
export function writeSetting(name: string, value: unknown): boolean {
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + name)
    else localStorage.setItem(PREFIX + name, JSON.stringify(value))
    return true
  } catch {
    return false
  }
}
