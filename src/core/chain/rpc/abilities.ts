import { jsonAt } from '../../cosmos/json'
import { isQueryError, QueryError } from '../errors'
import { HttpError, TimeoutError } from './post'

// Tracks what each node cannot do. An index, old state and simulation are each the operator's choice, so
// another node may have what one lacks.

/**
 * What a node lacks is forgotten after a while: an operator may change a setting, and one URL may serve
 * several nodes.
 */
const REMEMBERED_MS = 10 * 60_000
/**
 * Pruned state is remembered for only this share of the usual time. Back ends behind one URL often prune
 * differently, and asking again costs little.
 */
const PRUNED_SHARE = 0.1
const HEIGHT_RANGE = /\.height[<>]/
const FORBIDDEN = [400, 401, 403, 404, 405, 501]

/** What a node did with a call: a result, or a refusal. */
export type Reply = { result: unknown } | { error: Error }

/**
 * An ability that a call needs and not every node has. A node that lacks it at `height` also lacks it at
 * every earlier height.
 */
type RequiredAbility = { ability: string; height?: number }

export const isBroadcast = (method: string) => method.startsWith('broadcast_')

export const isSearch = (method: string) => method === 'tx_search' || method === 'block_search'

/** Calls about past transactions. Pages work without them, so their failures do not count as an outage. */
export const isHistory = (method: string) =>
  isSearch(method) || ['tx', 'block_results', 'blockchain'].includes(method)

export function abilityFor(method: string, params: object): RequiredAbility | undefined {
  const height = Number(jsonAt(params, 'height')) || undefined
  if (jsonAt(params, 'path') === '/cosmos.tx.v1beta1.Service/Simulate') return { ability: 'simulate' }
  if (isSearch(method) && HEIGHT_RANGE.test(String(jsonAt(params, 'query'))))
    return { ability: `${method} in a range` }
  return height || isHistory(method) ? { ability: method, height } : undefined
}

/** A gateway that forbids a method says so in HTTP, where a node would say "method not found". */
export function asForbidden(error: unknown): QueryError | undefined {
  if (!(error instanceof HttpError && FORBIDDEN.includes(error.status))) return undefined
  return new QueryError(-32601, `Method not found (${error.message})`)
}

/**
 * A search that took too long, or whose range of heights is not allowed, would fare no better a second time.
 */
export function asUnsearchable(error: unknown): QueryError | undefined {
  const isLack =
    error instanceof TimeoutError || (error instanceof Error && /strict equality/i.test(error.message))
  return isLack ? new QueryError(-32603, error.message, 'unsupported') : undefined
}

/** How many pages a search has, where this is the refusal of a page past its end. */
export function pagesNamedIn(error: unknown): number | undefined {
  const pages = error instanceof QueryError && /page should be within \[1, (\d+)\]/.exec(error.log)?.[1]
  return pages ? Number(pages) : undefined
}

/** Remembers which abilities a node has refused, so that it is not asked for them again. */
export function createLacks() {
  const lacks = new Map<string, { reply: Reply; upTo: number; at: number }>()

  return {
    /** The refusal that the node has given within the last `withinMs`. */
    recall({ ability, height = 0 }: RequiredAbility, withinMs = REMEMBERED_MS): Reply | undefined {
      const lack = lacks.get(ability)
      if (!lack || height > lack.upTo) return undefined
      return Date.now() - lack.at < withinMs * (lack.upTo === Infinity ? 1 : PRUNED_SHARE)
        ? lack.reply
        : undefined
    },

    /** True where the reply shows that the node lacks what was needed. */
    learn({ ability, height }: RequiredAbility, reply: Reply): boolean {
      const refusal = 'error' in reply ? reply.error : refusalIn(reply.result)
      // An unknown query path means that the chain lacks a module, which is not this node's lack.
      const lacksAll = ability !== 'abci_query' && isQueryError(refusal, 'unsupported')
      const upTo = lacksAll ? Infinity : isQueryError(refusal, 'pruned') ? height : undefined
      if (upTo !== undefined) lacks.set(ability, { reply, upTo, at: Date.now() })
      return upTo !== undefined
    },
  }
}

/** Whether a search found nothing. That is no proof, since a node's index may be only hours deep. */
export function isEmptySearch(method: string, reply: Reply): boolean {
  if (!isSearch(method)) return false
  return 'result' in reply
    ? Number(jsonAt(reply.result, 'total_count')) === 0
    : pagesNamedIn(reply.error) !== undefined
}

function refusalIn(result: unknown): QueryError | undefined {
  const code = Number(jsonAt(result, 'response', 'code'))
  return code ? new QueryError(code, String(jsonAt(result, 'response', 'log'))) : undefined
}
