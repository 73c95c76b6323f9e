import { useEffect } from 'react'
import { useFormContext } from 'react-hook-form'
import type { AnyAction } from '../actions/types'
import { fitToDefaults } from './fitToDefaults'
import type { DraftAction } from '../core/read/fieldValues'

/** Gives the action at `name` its first data. It may suspend. */
export function LoadDefaults({ action, name }: { action: AnyAction; name: string }) {
  const { getValues, setValue } = useFormContext()
  const defaults: unknown = action.useDefaults()
  // Deferred, because a child's effect runs before its parent has subscribed to the value.
  useEffect(() => {
    const timer = setTimeout(() => {
      const { restored = {} } = getValues(name) as DraftAction
      setValue(`${name}.data`, fitToDefaults(restored, defaults ?? {}))
    })
    return () => clearTimeout(timer)
  }, [getValues, setValue, name, defaults])
  return null
}
