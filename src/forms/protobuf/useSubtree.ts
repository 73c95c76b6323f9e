import { useState } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import type { Json } from '../../core/cosmos/json'

/** A part of the form whose shape can change. Use `version` as a key, so that no input keeps what it showed before. */
export function useSubtree<T extends Json>(fieldName: string) {
  const { getValues, setValue, clearErrors } = useFormContext()
  const [version, setVersion] = useState(0)
  useWatch({ name: fieldName })
  const current = () => getValues(fieldName) as T | null | undefined
  return {
    version,
    value: current(),
    replace(next: T | null) {
      clearErrors(fieldName)
      setValue(fieldName, next, { shouldDirty: true })
      setVersion(version + 1)
    },
  }
}
