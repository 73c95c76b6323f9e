import type { ComponentProps } from 'react'
import { LongList } from '../../ui/LongList'
import { useUrlParam } from './useUrlParam'

/**
 * A long list whose rows lead elsewhere. The URL's `param` keeps how many are on show, so
 * that Back finds the row.
 */
export function LinkList<T>({ param, ...list }: ComponentProps<typeof LongList<T>> & { param: string }) {
  const [shown, setShown] = useUrlParam(param)
  return <LongList {...list} shown={[Number(shown) || list.step, (count) => setShown(String(count))]} />
}
