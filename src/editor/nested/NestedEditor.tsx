import { useEffect, useReducer, useState } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { sameJson } from '../../core/cosmos/json'
import { ActionsEditor } from '../ActionsEditor'
import { DraftEncoder } from '../DraftEncoder'
import { ImportMessages } from '../ImportMessages'
import type { NestedActions } from '../../core/read/fieldValues'

/** The nested actions live in the page's one form, so they are validated and saved with the rest. */
export default function NestedEditor({ fieldName }: { fieldName: string }) {
  const { getValues, setValue } = useFormContext()
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  const [encoder] = useState(() => new DraftEncoder(rerender))
  const listName = `${fieldName}.actions`
  useWatch({ name: listName })
  const { msgs, actions } = getValues(fieldName) as NestedActions

  useEffect(() => {
    const current = getValues(fieldName) as NestedActions
    if (!current.actions) return
    const encoded = current.actions.map((action) => encoder.encode(action))
    const next = encoded.every((one) => 'msgs' in one) ? encoded.flatMap((one) => one.msgs) : null
    if (!sameJson(next, current.msgs)) setValue(`${fieldName}.msgs`, next)
  })

  if (actions) return <ActionsEditor name={listName} encoder={encoder} />
  return (
    <ImportMessages
      msgs={msgs ?? []}
      onImported={(imported) => {
        setValue(listName, imported)
        rerender()
      }}
    />
  )
}
