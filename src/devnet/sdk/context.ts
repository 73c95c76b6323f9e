import type { Store } from '../store/Store'
import { GasMeter } from './gas'

export interface ChainEvent {
  type: string
  attributes: { key: string; value: string }[]
}

export interface BlockInfo {
  chainId: string
  height: number
  /** Milliseconds since the Unix epoch. */
  time: number
}

/** All that one step of a transaction or query works on. */
export interface Context {
  store: Store
  block: BlockInfo
  gas: GasMeter
  events: ChainEvent[]
  /** Checksums of the code that this transaction has run, which is cheaper to run again. Queries have none. */
  loadedCode?: Set<string>
  callDepth: number
  queryDepth: number
}

export function createContext(store: Store, block: BlockInfo, gasLimit = Infinity): Context {
  return { store, block, gas: new GasMeter(gasLimit), events: [], callDepth: 0, queryDepth: 0 }
}

export function emit(context: Context, type: string, attributes: Record<string, string>): void {
  context.events.push({
    type,
    attributes: Object.entries(attributes).map(([key, value]) => ({ key, value })),
  })
}
