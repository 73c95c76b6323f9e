import { jsonAt } from '../../cosmos/json'
import { parseStatus } from './answers'

/** The newest state that any node has shown. An answer from before it would turn the page back. */
export function createHighWater() {
  let height = 0
  let written = 0
  let newest = { height: 0, time: 0 }

  return {
    height: () => height,
    /** The block of the newest transaction that was looked up, which is one of our own. */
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

/** The block that an answer about the latest state is from, where it says. */
export function stateHeight(method: string, params: object, result: unknown): number | undefined {
  if (method !== 'abci_query' || jsonAt(params, 'height')) return undefined
  return Number(jsonAt(result, 'response', 'height')) || undefined
}
