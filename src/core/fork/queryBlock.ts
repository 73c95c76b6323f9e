import { isQueryError, NodeError } from '../chain/errors'
import type { Rpc } from '../chain/rpc/createRpc'
import { textAt } from '../cosmos/readJson'
import type { BlockInfo } from '../vm/sdk/context'

/** The block at `height`, or the latest. Contracts see its time to the nanosecond. */
export async function queryBlock(rpc: Rpc, height?: number): Promise<BlockInfo> {
  if (height === undefined) {
    const status = await rpc.call('status', {})
    const field = (name: string) => textAt(status, 'sync_info', `latest_block_${name}`)
    return toBlock(rpc, Number(field('height')), field('time'))
  }
  const params = { height: String(height) }
  try {
    return toBlock(rpc, height, textAt(await rpc.call('header', params), 'header', 'time'))
  } catch (error) {
    if (!isQueryError(error, 'unsupported')) throw error
    return toBlock(rpc, height, textAt(await rpc.call('block', params), 'block', 'header', 'time'))
  }
}

function toBlock({ chainId }: Rpc, height: number, stamp = ''): BlockInfo {
  const time = Date.parse(stamp)
  if (!(height > 0 && time > 0)) throw new NodeError('The node gave no height and time for the block')
  const fraction = /\.(\d+)/.exec(stamp)?.[1] ?? ''
  return { chainId, height, time, nanos: Number(fraction.padEnd(9, '0').slice(3, 9)) }
}
