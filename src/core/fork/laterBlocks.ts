import { nullIfAbsent } from '../chain/errors'
import { moduleQuery } from '../chain/moduleQuery'
import { bytesField, uint64Field } from '../chain/protobuf'
import { jsonAt } from '../cosmos/json'
import type { Duration, Expiration } from '../cosmos/expiration'
import type { BlockInfo } from '../vm/sdk/context'
import { afterDuration, afterExpiration } from './clock'
import { storedItem } from './drill/ownContracts'
import type { Fork, World } from './Fork'

/** A vote that is under way, or that a draft would begin in `module` or in the chain's governance. */
export type Vote =
  { ends: Expiration; timelock?: Duration; opensUntil?: Expiration } | { module: string } | 'governance'

/**
 * The blocks at which to run the list again: the earliest that the vote allows, and the first after it ends.
 * The current block is left out.
 */
export async function laterBlocks(fork: Fork, world: World, vote: Vote | undefined): Promise<BlockInfo[]> {
  if (!vote) return []
  const now = world.block
  let blocks: BlockInfo[]
  if (vote === 'governance') {
    const params = await nullIfAbsent(moduleQuery(fork.node, '/cosmos.gov.v1.Query/Params', { 1: 'voting' }))
    const period = params ? uint64Field(bytesField(bytesField(params, 1), 1), 1) : 0n
    blocks = [afterDuration(now, { time: Number(period) })]
  } else if ('module' in vote) {
    const config = await fork.settle(
      () => storedItem(world, vote.module, 'config_v2') ?? storedItem(world, vote.module, 'config'),
    )
    blocks = ['min_voting_period', 'max_voting_period'].map((period) =>
      afterDuration(afterDuration(now, jsonAt(config, period)), jsonAt(config, 'veto', 'timelock_duration')),
    )
  } else {
    blocks = [vote.opensUntil, vote.ends].map((end) =>
      afterDuration(afterExpiration(now, end), vote.timelock),
    )
  }
  return blocks.filter(({ time }, index) => time > (blocks[index - 1] ?? now).time)
}

/** A passed proposal can wait, so it is also tried these many days after `last`. */
const WAITING_DAYS = [3, 365]

export function waitingBlocks(last: BlockInfo): BlockInfo[] {
  return WAITING_DAYS.map((days) => afterDuration(last, { time: days * 86_400 }))
}
