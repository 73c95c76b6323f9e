import { jsonAt } from '../../cosmos/json'
import { isQueryError, QueryError } from '../errors'
import { HttpError } from './post'

// An index, old state and simulation are each one operator's choice, so another node may have what this one lacks.

/** An operator may change a setting, and one URL may stand for several nodes. */
const REMEMBERED_MS = 10 * 60_000
const FORBIDDEN = [400, 401, 403, 404, 405, 501]

/** What a node did with a call: a result, or a refusal. */
export type Reply = { result: unknown } | { error: Error }

/** Something that not every node has. With a `height`, a node that lacks it also lacks all before it. */
export type Need = { ability: string; height?: number }

export const isBroadcast = (method: string) => method.startsWith('broadcast_')

/** Calls about past transactions. Pages can do without them, so they say nothing about the connection. */
export const isHistory = (method: string) => ['tx', 'tx_search', 'block_results'].includes(method)

export function needOf(method: string, params: object): Need | undefined {
  const height = Number(jsonAt(params, 'height')) || undefined
  if (jsonAt(params, 'path') === '/cosmos.tx.v1beta1.Service/Simulate') return { ability: 'simulate' }
  return height || isHistory(method) ? { ability: method, height } : undefined
}

/** A gateway that forbids a method says so in HTTP, where a node would say "method not found". */
export function asForbidden(error: unknown): QueryError | undefined {
  if (!(error instanceof HttpError && FORBIDDEN.includes(error.status))) return undefined
  return new QueryError(-32601, `Method not found (${error.message})`)
}

/** The refusals of one node that it would only repeat. */
export function createLacks() {
  const lacks = new Map<string, { reply: Reply; upTo: number; until: number }>()

  return {
    /** The refusal that the node is known to give. */
    recall({ ability, height = 0 }: Need): Reply | undefined {
      const lack = lacks.get(ability)
      return lack && height <= lack.upTo && Date.now() < lack.until ? lack.reply : undefined
    },

    /** True where the reply shows that the node lacks what was needed. */
    learn({ ability, height }: Need, reply: Reply): boolean {
      const refusal = 'error' in reply ? reply.error : refusalIn(reply.result)
      // A path that is unknown at some height is a module that the chain lacks.
      const lacksAll = ability !== 'abci_query' && isQueryError(refusal, 'unsupported')
      const upTo = lacksAll ? Infinity : isQueryError(refusal, 'pruned') ? height : undefined
      if (upTo !== undefined) lacks.set(ability, { reply, upTo, until: Date.now() + REMEMBERED_MS })
      return upTo !== undefined
    },
  }
}

/** An index may be only hours deep, so finding nothing there is no proof. */
export function isEmptySearch(method: string, reply: Reply): boolean {
  return method === 'tx_search' && 'result' in reply && Number(jsonAt(reply.result, 'total_count')) === 0
}

function refusalIn(result: unknown): QueryError | undefined {
  const code = Number(jsonAt(result, 'response', 'code'))
  return code ? new QueryError(code, String(jsonAt(result, 'response', 'log'))) : undefined
}
