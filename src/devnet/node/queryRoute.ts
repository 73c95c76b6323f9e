import type { PageRequest, PageResponse } from 'cosmjs-types/cosmos/base/query/v1beta1/pagination'
import { toText } from '../../core/vm/sdk/bytes'
import type { Context } from '../../core/vm/sdk/context'
import { ChainError, messageOf } from '../../core/vm/sdk/errors'

export type QueryRoute = (context: Context, request: Uint8Array) => Uint8Array

/** A failure to which a query service gave a gRPC status of its own. */
export class StatusError extends Error {
  constructor(
    readonly status: 'InvalidArgument' | 'NotFound' | 'Unknown',
    description: string,
  ) {
    super(`rpc error: code = ${status} desc = ${description}`)
  }
}

export function route<Request, Response>(
  request: { decode(bytes: Uint8Array): Request },
  response: { encode(message: Response): { finish(): Uint8Array } },
  answer: (context: Context, request: Request) => NoInfer<Response>,
): QueryRoute {
  const decode = (bytes: Uint8Array) => {
    try {
      return request.decode(bytes)
    } catch (error) {
      throw new ChainError('unregistered', messageOf(error))
    }
  }
  return (context, bytes) => response.encode(answer(context, decode(bytes))).finish()
}

const DEFAULT_PAGE_SIZE = 100

/** One page of `items`. The key that leads to the next page is the name of its first item. */
export function paginate<T>(
  items: T[],
  nameOf: (item: T) => string,
  request?: PageRequest,
): [T[], PageResponse] {
  const ordered = request?.reverse ? items.toReversed() : items
  const key = request?.key.length ? toText(request.key) : undefined
  const start = key ? ordered.findIndex((item) => nameOf(item) === key) : Number(request?.offset ?? 0)
  if (start < 0) throw new StatusError('InvalidArgument', 'the pagination key is no longer in the list')
  const end = start + Number(request?.limit || DEFAULT_PAGE_SIZE)
  const next = ordered[end]
  const isCounted = !key && (request?.countTotal || !request?.limit)
  return [
    ordered.slice(start, end),
    {
      nextKey: Buffer.from(next === undefined ? '' : nameOf(next)),
      total: BigInt(isCounted ? items.length : 0),
    },
  ]
}
