import { useEffect, useMemo, useState } from 'react'
import { type DefaultValues, type FieldValues, useForm } from 'react-hook-form'
import { isJsonObject, type JsonObject, parseJson, stringifyJson } from '../../core/cosmos/json'
import { useChain } from '../../state/connection'
import { attempt, keepTabText, readTabText } from '../../state/storage'

/**
 * A form that is no draft, but that this tab keeps across a reload. `restore` makes its first
 * values from those that were kept, which may have any shape. Call `keep(false)` once it has
 * been sent, so that it does not come back.
 */
export function useKeptForm<Values extends FieldValues>(name: string, restore: (kept: JsonObject) => Values) {
  const key = `form/${name}/${encodeURIComponent(useChain().chainId)}`
  const [defaultValues] = useState(() => {
    const kept = attempt(() => parseJson(readTabText(key)))
    return restore(isJsonObject(kept) ? kept : {}) as DefaultValues<Values>
  })
  const form = useForm<Values>({ mode: 'onTouched', defaultValues })
  const { getValues, watch } = form

  const { save, keep } = useMemo(() => {
    let isKept = true
    const save = () => keepTabText(key, isKept ? stringifyJson(getValues()) : '')
    function keep(wanted: boolean) {
      isKept = wanted
      save()
    }
    return { save, keep }
  }, [key, getValues])
  useEffect(() => watch(save).unsubscribe, [watch, save])

  return { form, keep }
}
