import { queryPage } from '../chain/paging'
import type { Page } from './types'

/** Fetches one page of a contract's list. A full page may have another after it. */
export function queryList<T, Cursor>(
  pageSize: number,
  fetch: (limit: number) => Promise<T[]>,
  cursorOf: (last: T) => Cursor | undefined,
): Promise<Page<T, Cursor>> {
  return queryPage(pageSize, async (limit) => {
    const items = await fetch(limit)
    const last = items.at(-1)
    return { items, next: last !== undefined && items.length >= limit ? cursorOf(last) : undefined }
  })
}
