import { lazy, Suspense } from 'react'
import { useWatch } from 'react-hook-form'
import type { Json } from '../../core/cosmos/json'
import type { InputProps } from '../../ui/inputs/useInput'
import { Skeleton } from '../../ui/Skeleton'
import { ValueView } from './ValueView'

const AnyEditor = lazy(() => import('./AnyEditor'))

export type AnyInputProps = InputProps & {
  /** The types to offer. Defaults to all known types. */
  types?: RegExp
}

/** Edits or shows a `proto.any()` field: its type, and then each field of that type. */
export function AnyInput(props: AnyInputProps) {
  const value = useWatch({ name: props.fieldName }) as Json
  if (props.disabled) return <ValueView label={props.label} schema={{ kind: 'any' }} value={value} />
  return (
    <Suspense fallback={<Skeleton />}>
      <AnyEditor {...props} />
    </Suspense>
  )
}
