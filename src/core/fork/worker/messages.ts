import type { ChainConfig } from '../../chain/config'
import { NodeError, QueryError, type QueryErrorKind } from '../../chain/errors'
import { errorMessage } from '../../cosmos/errorMessage'
import { JobLimitError } from './Job'

/** An error as plain data, since an error loses its class between threads. */
type PackedError =
  | { name: 'QueryError'; code: number; log: string; kind: QueryErrorKind }
  | { name: 'NodeError' | 'JobLimitError' | 'Error'; text: string }

export type Settled<T> = { value: T } | { error: PackedError }

export type ToWorker =
  | { type: 'start'; name: string; input: string; chain: ChainConfig }
  | { type: 'answer'; id: number; result: Settled<unknown> }

export type FromWorker =
  | { type: 'call'; id: number; method: string; params: object }
  | { type: 'progress'; progress: string }
  | { type: 'done'; result: Settled<string> }

export function pack<T>(promise: Promise<T>): Promise<Settled<T>> {
  return promise.then(
    (value) => ({ value }),
    (error: unknown) => ({ error: packError(error) }),
  )
}

function packError(error: unknown): PackedError {
  if (error instanceof QueryError)
    return { name: 'QueryError', code: error.code, log: error.log, kind: error.kind }
  if (error instanceof JobLimitError) return { name: 'JobLimitError', text: error.limit }
  return { name: error instanceof NodeError ? 'NodeError' : 'Error', text: errorMessage(error) }
}

export async function unpack<T>(result: Settled<T>): Promise<T> {
  if ('value' in result) return result.value
  const { error } = result
  if (error.name === 'QueryError') throw new QueryError(error.code, error.log, error.kind)
  throw new { NodeError, JobLimitError, Error }[error.name](error.text)
}
