export type ConnectionState = {
  status: 'connecting' | 'connected' | 'retrying' | 'lagging' | 'offline'
  endpoint: string
  detail?: string
}

/** An observable state whose identity changes only when its contents do. */
export function createConnection(endpoint: string) {
  let state: ConnectionState = { status: 'connecting', endpoint }
  const listeners = new Set<() => void>()

  return {
    get: () => state,

    set(next: ConnectionState) {
      const same =
        next.status === state.status && next.endpoint === state.endpoint && next.detail === state.detail
      // Only an answer ends an outage: a fresh round of attempts does not.
      if (same || (state.status === 'offline' && next.status === 'retrying')) return
      state = next
      for (const listener of [...listeners]) listener()
    },

    subscribe(listener: () => void) {
      listeners.add(listener)
      return () => void listeners.delete(listener)
    },
  }
}
