import { jsonAt } from '../../cosmos/json'
import { parseStatus } from './answers'

/**
 * Tracks the newest height that any node has shown, since an older answer would put stale data on the page.
 */
export function createHighWater() {
  let height = 0
  let written = 0
  let newest = { height: 0, time: 0 }

  return {
    height: () => height,
    /** The height of the newest transaction that was looked up, normally one that the user has sent. */
    written: () => written,

    note(method: string, params: object, result: unknown) {
      if (method === 'tx' || method === 'block_results')
        written = Math.max(written, Number(jsonAt(result, 'height')) || 0)
      height = Math.max(height, written, stateHeight(method, params, result) ?? 0)
      if (method !== 'status') return
      const block = parseStatus(result)
      if (block.time <= newest.time) return
      // A later block with a lower number: a local chain has been started afresh.
      if (block.height < newest.height) height = written = 0
      newest = block
    },
  }
}

/** The height at which a query of the latest state was answered, if the answer states it. */
export function stateHeight(method: string, params: object, result: unknown): number | undefined {
  if (method !== 'abci_query' || jsonAt(params, 'height')) return undefined
  return Number(jsonAt(result, 'response', 'height')) || undefined
}
