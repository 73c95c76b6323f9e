import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { Disclosure } from '../../ui/Disclosure'
import { Fact } from '../../ui/Fact'

const SHOWN_AT_ONCE = 4

/** A labelled list that shows its first lines, and nothing where it is empty. */
export function Lines<T>({
  label,
  items,
  children,
}: {
  label: ReactNode
  items: T[]
  children(item: T): ReactNode
}) {
  const { t } = useTranslation()
  const lines = items.map((item, index) => (
    <div key={index} className="effect">
      {children(item)}
    </div>
  ))
  const rest = lines.slice(SHOWN_AT_ONCE)
  if (lines.length === 0) return null
  return (
    <Fact label={label}>
      {lines.slice(0, SHOWN_AT_ONCE)}
      {rest.length > 0 && <Disclosure summary={t('review.more', { count: rest.length })}>{rest}</Disclosure>}
    </Fact>
  )
}
