import { Fragment, type ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { SafeText } from './SafeText'

const MARK = '\u0000'

type Props = { id: string; values: Record<string, ReactNode>; count?: number }

/**
 * A translated sentence whose placeholders are elements. Unlike `Trans`, it never parses the values, so text
 * from the chain cannot become markup.
 */
export function Sentence({ id, values, count }: Props) {
  const { t } = useTranslation()
  const marks = Object.fromEntries(Object.keys(values).map((name) => [name, MARK + name + MARK]))
  return t(id, { count, replace: { count, ...marks } })
    .split(MARK)
    .map((part, index) => {
      if (index % 2 === 0) return part
      const value = values[part]
      return (
        <Fragment key={index}>{typeof value === 'string' ? <SafeText>{value}</SafeText> : value}</Fragment>
      )
    })
}
