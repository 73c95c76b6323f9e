import { errorMessage } from '../cosmos/errorMessage'
import { QueryError } from './errors'
import type { Rpc } from './rpc/createRpc'

/**
 * A fact that could not be had. `code` names it in the strings `review.gaps`, and `reason` is
 * the cause, verbatim.
 */
export type Gap = {
  code: string
  subject?: string
  path?: number[]
  reason?: string
  /** True if the node is at fault, so that asking again may get the fact. */
  unanswered?: boolean
  /** True if the fact has to come from another chain's node. */
  isRemote?: boolean
  /** The name of that chain, where the gap's sentence does not give it. */
  chain?: string
}

/**
 * Fetches one fact. If the fetch fails or ignores an unusable answer, `gap` is recorded and nothing is
 * thrown, so that the other facts still load.
 */
export type FetchFact = <T>(gap: Gap, fetch: (rpc: Rpc) => Promise<T>) => Promise<T | undefined>

/** Wraps a node so that each question is asked once, and collects a gap for each fetch that fails. */
export function collectGaps(node: Rpc): { rpc: Rpc; fetchFact: FetchFact; gaps: Gap[] } {
  const gaps: Gap[] = []
  const answers = new Map<string, Promise<unknown>>()
  const rpc: Rpc = {
    ...node,
    call(method, params) {
      const key = JSON.stringify([method, params])
      const answer = answers.get(key) ?? node.call(method, params)
      answers.set(key, answer)
      return answer
    },
  }

  const fetchFact: FetchFact = async (gap, fetch) => {
    const onDoubt = (error: unknown) => {
      gaps.push({ reason: errorMessage(error), unanswered: !isLasting(error), ...gap })
    }
    try {
      return await fetch({ ...rpc, onDoubt })
    } catch (error) {
      onDoubt(error)
      return undefined
    }
  }
  return { rpc, fetchFact, gaps }
}

/** Whether a retry would be refused again, because the contract or the question is at fault. */
function isLasting(error: unknown): boolean {
  if (!(error instanceof QueryError)) return false
  const isAboutQuestion = /bech32|invalid (\w+ )?address/i.test(error.message)
  return (
    error.isContractsOwn ||
    isAboutQuestion ||
    ['badAnswer', 'outOfGas', 'unknownVariant', 'pruned'].includes(error.kind)
  )
}
