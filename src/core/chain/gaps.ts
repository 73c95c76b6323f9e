import { errorMessage } from '../cosmos/errorMessage'
import { QueryError } from './errors'
import type { Rpc } from './rpc/createRpc'

/** A fact that could not be had. `code` names it in the strings `review.gaps`, and `reason` is the cause, verbatim. */
export type Gap = {
  code: string
  subject?: string
  path?: number[]
  reason?: string
  /** True where the node is at fault, so that asking again may close it. */
  unanswered?: boolean
  /** True where it is another chain's node that was asked, or would have to be. */
  isRemote?: boolean
  /** The name of that chain, where the gap's sentence does not give it. */
  chain?: string
}

/** Fetches one fact. Where that fails, or passes over an unusable answer, `gap` is on record and the others go on. */
export type Need = <T>(gap: Gap, fetch: (rpc: Rpc) => Promise<T>) => Promise<T | undefined>

/** A `Need` over a node, which asks each question once, and the gaps that it has met. */
export function collectGaps(node: Rpc): { rpc: Rpc; need: Need; gaps: Gap[] } {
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

  const need: Need = async (gap, fetch) => {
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
  return { rpc, need, gaps }
}

/** A refusal that another try would meet again: a contract's own, or one of the question itself. */
function isLasting(error: unknown): boolean {
  if (!(error instanceof QueryError)) return false
  const isAboutQuestion = /bech32|invalid (\w+ )?address/i.test(error.message)
  return (
    error.isContractsOwn ||
    isAboutQuestion ||
    ['badAnswer', 'outOfGas', 'unknownVariant', 'pruned'].includes(error.kind)
  )
}
