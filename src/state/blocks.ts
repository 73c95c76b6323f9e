import { queryBlockTime, queryLatestBlock } from '../core/chain/blocks'
import { chainQuery } from './chainQuery'

export const latestBlockSelector = chainQuery('latestBlock', ({ rpc }) => queryLatestBlock(rpc), {
  isUrgent: true,
})

/** Null where the node has pruned the block. Another back end may have it, so it is then asked for again. */
export const blockTimeSelector = chainQuery(
  'blockTime',
  ({ rpc }, height: number) => queryBlockTime(rpc, height),
  {
    isFinal: (time) => time !== null,
  },
)
