import { createStore } from '../../createStore'

export type ConnectionState = {
  status: 'connecting' | 'connected' | 'retrying' | 'lagging' | 'offline'
  endpoint: string
  detail?: string
}

/** An observable state whose identity changes only when its contents do. */
export function createConnection(endpoint: string) {
  const store = createStore<ConnectionState>(() => ({ status: 'connecting', endpoint }))

  return {
    ...store,

    set(next: ConnectionState) {
      const state = store.get()
      const same =
        next.status === state.status && next.endpoint === state.endpoint && next.detail === state.detail
      // Stay offline while retrying: only an answer ends an outage.
      if (same || (state.status === 'offline' && next.status === 'retrying')) return
      store.set(next)
    },
  }
}
