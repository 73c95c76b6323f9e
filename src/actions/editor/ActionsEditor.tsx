import { useMemo } from 'react'
import { useFieldArray, useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { useActions } from '../useActions'
import { ActionPicker } from './ActionPicker'
import type { DraftAction, DraftEncoder } from './DraftEncoder'
import { EditorCard, type ListCommands } from './EditorCard'

/** Edits the list `actions` of the surrounding form. */
export function ActionsEditor({ encoder }: { encoder: DraftEncoder }) {
  const { t } = useTranslation()
  const actions = useActions()
  const { getValues } = useFormContext<{ actions: DraftAction[] }>()
  const { fields, append, insert, move, remove } = useFieldArray<{ actions: DraftAction[] }>({
    name: 'actions',
  })

  // Stable, so that a change to the list re-renders only the cards whose place has changed.
  const commands = useMemo(
    (): ListCommands => ({
      add: (action) => append(action, { shouldFocus: false }),
      duplicate: (index) => insert(index + 1, getValues(`actions.${index}`), { shouldFocus: false }),
      move,
      remove,
    }),
    [append, insert, move, remove, getValues],
  )

  return (
    <div className="cards">
      {fields.length === 0 && <p className="empty">{t('editor.empty')}</p>}
      {fields.map(({ id, key }, index) => (
        <EditorCard
          key={id}
          actionKey={key}
          index={index}
          isLast={index === fields.length - 1}
          commands={commands}
          encoder={encoder}
        />
      ))}
      <ActionPicker actions={actions} onPick={({ key }) => commands.add({ key })} />
    </div>
  )
}
