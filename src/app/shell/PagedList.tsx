import { type ReactNode, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { type RecoilValue, useRecoilValue } from 'recoil'
import type { Page } from '../../core/daos/types'

type Props<T, Cursor> = {
  page(cursor: Cursor | undefined): RecoilValue<Page<T, Cursor>>
  /** Shown in place of a list that has nothing in it. */
  empty: ReactNode
  labels?: { previous: string; next: string }
  /** Keeps the cursors that lead to the current page somewhere else, such as in the URL. */
  trail?: [Cursor[], (cursors: Cursor[]) => void]
  children(item: T): ReactNode
}

/** One page of a list at a time, so that only that page is kept fresh. It may suspend. */
export function PagedList<T, Cursor>({ page, empty, labels, trail, children }: Props<T, Cursor>) {
  const { t } = useTranslation()
  const own = useState<Cursor[]>([])
  const [cursors, setCursors] = trail ?? own
  const { items, next } = useRecoilValue(page(cursors.at(-1)))

  return (
    <>
      {items.length === 0 && <p className="empty">{cursors.length === 0 ? empty : t('shell.noMore')}</p>}
      <ul className="rows">{items.map((item) => children(item))}</ul>
      {(cursors.length > 0 || next !== undefined) && (
        <div className="buttons">
          <button
            type="button"
            disabled={cursors.length === 0}
            onClick={() => setCursors(cursors.slice(0, -1))}
          >
            {labels?.previous ?? t('shell.previous')}
          </button>
          <button
            type="button"
            disabled={next === undefined}
            onClick={() => next !== undefined && setCursors([...cursors, next])}
          >
            {labels?.next ?? t('shell.next')}
          </button>
        </div>
      )}
    </>
  )
}
