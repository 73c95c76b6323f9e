import { type ReactNode, useState } from 'react'
import { useTranslation } from 'react-i18next'

type Props<T> = {
  items: T[]
  step: number
  /** Keeps the number of rows on show somewhere else, such as in the URL. */
  shown?: [number, (count: number) => void]
  /** Gives an `li` with a key. */
  children(item: T, index: number): ReactNode
}

/** A list that draws its first rows, and more on request. */
export function LongList<T>({ items, step, shown, children }: Props<T>) {
  const { t } = useTranslation()
  const own = useState(step)
  const [count, setCount] = shown ?? own
  return (
    <>
      <ul className="rows">{items.slice(0, count).map(children)}</ul>
      {items.length > count && (
        <button type="button" className="quiet" onClick={() => setCount(count + step)}>
          {t('controls.showMore', { rest: items.length - count })}
        </button>
      )}
    </>
  )
}
