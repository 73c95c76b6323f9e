import { QueryError } from './errors'

/** For optional facts: null when the node answers that it has none. A node that does not answer still throws. */
export async function nullOnQueryError<T>(query: Promise<T>): Promise<T | null> {
  try {
    return await query
  } catch (error) {
    if (error instanceof QueryError) return null
    throw error
  }
}
