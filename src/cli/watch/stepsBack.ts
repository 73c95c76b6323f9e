import { NodeError } from '../../core/chain/errors'
import { parseStatus } from '../../core/chain/rpc/answers'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { jsonAt } from '../../core/cosmos/json'
import { isFinished, STATUSES } from '../../core/daos/proposal'
import type { NewestSeen } from './watchRecord'

const NOTHING: NewestSeen = { height: 0, time: 0, stateHeight: 0 }

/**
 * Wraps a node so that an answer older than the last look's is a failure. Servers behind one
 * URL differ in height, and an older state would be reported as news. Each look calls
 * `beginLook`, and then asks for the status.
 */
export function onlyForward(node: Rpc, recorded = NOTHING) {
  let [floor, seen] = [recorded, recorded]
  const behind = () =>
    new NodeError(`The node of ${node.chainId} is behind block ${floor.height}, which an earlier look saw.`)

  const call: Rpc['call'] = async (method, params) => {
    const answer = await node.call(method, params)
    if (method === 'status') {
      const { height, time } = parseStatus(answer)
      // A lower block with a later time is of a chain that was started again.
      if (height < floor.height && time > seen.time) floor = seen = NOTHING
      if (height < floor.height) throw behind()
      if (height >= seen.height) seen = { ...seen, height, time }
    } else if (method === 'abci_query' && !('height' in params && Number(params.height))) {
      const stateHeight = Number(jsonAt(answer, 'response', 'height')) || 0
      if (stateHeight > 0 && stateHeight < floor.stateHeight) throw behind()
      if (stateHeight > seen.stateHeight) seen = { ...seen, stateHeight }
    }
    return answer
  }
  return { rpc: { ...node, call }, seen: () => seen, beginLook: () => void (floor = seen) }
}

/**
 * Whether no proposal can go from the one status to the other. A status that Docket does not know may follow
 * any but a final one.
 */
export function isStepBack(from: string, to: string): boolean {
  if (from === to) return false
  if (to === 'open') return true
  if (!STATUSES.includes(from) || !STATUSES.includes(to)) return isFinished({ status: from })
  return progressOf(to) < progressOf(from)
}

function progressOf(status: string): number {
  return isFinished({ status }) ? 3 : status === 'open' ? 0 : status === 'veto_timelock' ? 1 : 2
}
