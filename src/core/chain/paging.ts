import { isQueryError } from './errors'

/**
 * Fetches a page, halving its size while the node runs out of query gas. The page may so be shorter than
 * `limit` without being the last: compare with the limit that `fetch` was given.
 */
export async function queryPage<T>(limit: number, fetch: (limit: number) => Promise<T>): Promise<T> {
  try {
    return await fetch(limit)
  } catch (error) {
    if (limit > 1 && isQueryError(error, 'outOfGas')) return queryPage(Math.floor(limit / 2), fetch)
    throw error
  }
}
