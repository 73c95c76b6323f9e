import { readerOf } from '../actions/readerOf'
import type { AnyAction } from '../actions/types'
import { loadedCodecs } from '../core/cosmos/protobuf/loadCodecs'
import { isProtobuf, type OpenedList } from '../core/read/OpenedList'
import type { Match } from './MessageProbe'

/**
 * Reads a message as the core does, with no hook run. Where the first action that may take it is written as hooks, or
 * has something to wait for, this gives the candidates for a probe instead.
 */
export function matchAtOnce(
  actions: AnyAction[],
  list: OpenedList,
  position: number,
): Match | AnyAction[] | null {
  const msg = list.opened[position]
  if (!msg) return null
  const awaitsCodecs = isProtobuf(msg) && !loadedCodecs()
  for (const [rank, action] of actions.entries()) {
    const reader = readerOf(action)
    const isReady = reader && !(awaitsCodecs && reader.spec.readsProtobuf)
    const found = isReady && list.read(reader, position)
    if (found && !reader.spec.confirm) return { action, ...found }
    if (found || (!isReady && list.mayMatch(action, position))) {
      return [action, ...actions.slice(rank + 1).filter((other) => list.mayMatch(other, position))]
    }
  }
  return null
}
