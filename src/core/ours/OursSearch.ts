import type { Rpc } from '../chain/rpc/createRpc'
import { addressPrefix } from '../cosmos/address'
import { errorMessage } from '../cosmos/errorMessage'
import type { Block } from '../cosmos/expiration'
import type { Missed } from './Ours'

/** What every step of one search shares. */
export type OursSearch = {
  rpc: Rpc
  prefix: string
  block: Block
  missed: Missed[]
  /**
   * Runs `read`. If it fails or ignores an unusable answer, that is added to `missed` under `subject`, and
   * nothing is thrown.
   */
  attempt<T>(subject: string, read: (rpc: Rpc) => Promise<T>): Promise<T | undefined>
}

export function startSearch(rpc: Rpc, dao: string, block: Block): OursSearch {
  const missed: Missed[] = []
  return {
    rpc,
    prefix: addressPrefix(dao),
    block,
    missed,
    async attempt(subject, read) {
      // An unusable answer is the contract's fault, so it is not recorded as `unanswered`,
      // which blames the node.
      const onDoubt = () => void missed.push({ code: 'list', subject })
      try {
        return await read({ ...rpc, onDoubt })
      } catch (error) {
        missed.push({ code: 'unanswered', subject, reason: errorMessage(error) })
        return undefined
      }
    },
  }
}
