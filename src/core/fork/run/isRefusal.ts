import { QueryError } from '../../chain/errors'

/** Whether a contract on the fork turned a question down, as opposed to the node failing the fork. */
export function isRefusal(error: unknown): error is QueryError {
  return error instanceof QueryError && (error.isContractsOwn || error.kind === 'noSuchContract')
}
