import type { Rpc } from '../chain/rpc/createRpc'
import { addressPrefix } from '../cosmos/address'
import { errorMessage } from '../cosmos/errorMessage'
import type { Block } from '../cosmos/expiration'
import type { Missed } from './Ours'

/** What every step of one search shares. */
export type Search = {
  rpc: Rpc
  prefix: string
  block: Block
  missed: Missed[]
  /** Where `read` fails, or passes over an unusable answer, that is on record against `subject` and the rest goes on. */
  attempt<T>(subject: string, read: (rpc: Rpc) => Promise<T>): Promise<T | undefined>
}

export function startSearch(rpc: Rpc, dao: string, block: Block): Search {
  const missed: Missed[] = []
  return {
    rpc,
    prefix: addressPrefix(dao),
    block,
    missed,
    async attempt(subject, read) {
      // An unusable answer is the contract's doing, and a stranger's contract must not pass for a failing node.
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
