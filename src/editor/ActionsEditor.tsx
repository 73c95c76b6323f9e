import { type ReactNode, useMemo } from 'react'
import { useFieldArray, useFormContext } from 'react-hook-form'
import { useActions } from '../actions/useActions'
import { ActionPicker } from './ActionPicker'
import type { DraftEncoder } from './DraftEncoder'
import { EditorCard, type ListCommands } from './EditorCard'
import type { DraftAction } from '../core/read/fieldValues'

type Props = {
  name: string
  encoder: DraftEncoder
  /** What to say while the list is empty. */
  empty?: string
  /** Other ways to add actions, shown after the picker. */
  extra?: (add: (actions: DraftAction[]) => void) => ReactNode
}

/** Edits the list of actions at `name` in the surrounding form. */
export function ActionsEditor({ name, encoder, empty, extra }: Props) {
  const actions = useActions()
  const { getValues } = useFormContext<Record<string, DraftAction[]>>()
  const { fields, append, insert, move, remove } = useFieldArray<Record<string, DraftAction[]>>({
    name,
  })

  // Stable, so that a change to the list re-renders only the cards whose place has changed.
  const commands = useMemo(
    (): ListCommands => ({
      add: (action) => append(action, { shouldFocus: false }),
      duplicate: (index) =>
        insert(index + 1, getValues(name).slice(index, index + 1), { shouldFocus: false }),
      move,
      remove,
    }),
    [append, insert, move, remove, getValues, name],
  )

  return (
    <div className="cards">
      {fields.length === 0 && empty && <p className="empty">{empty}</p>}
      {fields.map(({ id, key }, index) => (
        <EditorCard
          key={id}
          listName={name}
          actionKey={key}
          index={index}
          isLast={index === fields.length - 1}
          commands={commands}
          encoder={encoder}
        />
      ))}
      <ActionPicker actions={actions} onPick={({ key }) => commands.add({ key })} />
      {extra?.((added) => append(added, { shouldFocus: false }))}
    </div>
  )
}
