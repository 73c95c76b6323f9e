export type Store<T> = {
  get(): T
  set(value: T): void
  /** Tells the listeners, and has the next `get` call `read` again. */
  reset(): void
  subscribe(listener: () => void): () => void
}

/** A value with listeners. `read` supplies the initial value, on first use. */
export function createStore<T>(read: () => T): Store<T> {
  const listeners = new Set<() => void>()
  let current: { value: T } | undefined

  function change(next?: { value: T }) {
    current = next
    for (const listener of [...listeners]) listener()
  }

  return {
    get: () => (current ??= { value: read() }).value,
    set: (value) => change({ value }),
    reset: () => change(),
    subscribe(listener) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
