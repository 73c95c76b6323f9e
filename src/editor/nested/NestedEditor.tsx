import { useReducer, useState } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { stringifyJson } from '../../core/cosmos/json'
import type { DraftAction, NestedActions } from '../../core/read/fieldValues'
import { ActionsEditor } from '../ActionsEditor'
import { keptBases } from '../bases'
import { DraftEncoder } from '../DraftEncoder'
import { ImportMessages } from '../ImportMessages'
import { useFollower } from '../live/useFollower'

/** The nested actions live in the page's one form, so they are validated and saved with the rest. */
export default function NestedEditor({ fieldName }: { fieldName: string }) {
  const { getValues } = useFormContext()
  const [, rerender] = useReducer((count: number) => count + 1, 0)
  const [encoder] = useState(() => new DraftEncoder(rerender))
  const [imported, setImported] = useState<{ text: string; actions: DraftAction[] }>()
  const listName = `${fieldName}.actions`
  useWatch({ name: fieldName })
  const { msgs, actions } = getValues(fieldName) as NestedActions

  useFollower(listName, (valueAt) => {
    const list = valueAt(fieldName) as NestedActions | undefined
    if (!list?.actions)
      return list && imported?.text === stringifyJson(list.msgs) ? { [listName]: imported.actions } : {}
    const each = list.actions
      .map((action) => encoder.encode(action))
      .map((one) => ('msgs' in one ? one.msgs : []))
    const counts = each.map(({ length }) => length)
    return { [fieldName]: { ...list, msgs: counts.includes(0) ? null : each.flat(), counts } }
  })

  if (actions) return <ActionsEditor name={listName} encoder={encoder} />
  const text = stringifyJson(msgs)
  return (
    <ImportMessages
      key={text}
      msgs={msgs ?? []}
      bases={keptBases(getValues(), fieldName)}
      onImported={(actions) => setImported({ text, actions })}
    />
  )
}
