import { queryBlockTime, queryLatestBlock } from '../core/chain/blocks'
import { chainQuery } from './chainQuery'

export const latestBlockSelector = chainQuery('latestBlock', ({ rpc }) => queryLatestBlock(rpc), {
  isUrgent: true,
})

/**
 * A block's time, or null if the node has pruned it. Null is asked for again, since another
 * back end may have the block.
 */
export const blockTimeSelector = chainQuery(
  'blockTime',
  ({ rpc }, height: number) => queryBlockTime(rpc, height),
  {
    isFinal: (time) => time !== null,
  },
)
