import { Fragment, type ReactNode, useMemo, useState } from 'react'
import { useFieldArray, useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { useActions } from '../actionBase/useActions'
import { ActionPicker } from './ActionPicker'
import type { DraftEncoder } from './DraftEncoder'
import { EditorCard, type ListCommands } from './EditorCard'
import type { DraftAction } from '../core/read/fieldValues'
import { findTables } from './payments/findTables'
import { TableFoot } from './payments/TableFoot'
import { TableHead } from './payments/TableHead'

type Props = {
  name: string
  encoder: DraftEncoder
  /** What to say while the list is empty. */
  empty?: string
  /** Other ways to add actions, shown after the picker. */
  extra?: (add: (actions: DraftAction[]) => void) => ReactNode
  /** Puts the commonest actions one click away. */
  hasShortcuts?: boolean
  /** Takes rows that were pasted from a spreadsheet into a payment. Keep its identity stable. */
  onPasteRows?(text: string): void
}

/** With more cards than this, a button folds them all. */
const FEW_CARDS = 2

/** Edits the list of actions at `name` in the surrounding form. */
export function ActionsEditor({ name, encoder, empty, extra, hasShortcuts = false, onPasteRows }: Props) {
  const { t } = useTranslation()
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
      pasteRows: onPasteRows,
    }),
    [append, insert, move, remove, getValues, name, onPasteRows],
  )
  const tables = findTables(fields)
  const [isAllFolded, setAllFolded] = useState(false)

  return (
    <div className="cards action-list">
      {fields.length === 0 && empty && <p className="empty">{empty}</p>}
      {tables.filter((table) => !table).length > FEW_CARDS && (
        <button type="button" className="link fold-all" onClick={() => setAllFolded(!isAllFolded)}>
          {t(isAllFolded ? 'editor.unfoldAll' : 'editor.foldAll')}
        </button>
      )}
      {fields.map(({ id, key }, index) => {
        const table = tables[index]
        return (
          <Fragment key={id}>
            {table?.start === index && <TableHead count={table.end - table.start} />}
            <EditorCard
              listName={name}
              actionKey={key}
              index={index}
              isLast={index === fields.length - 1}
              isRow={table !== undefined}
              isAllFolded={isAllFolded}
              commands={commands}
              encoder={encoder}
            />
            {table?.end === index + 1 && (
              <TableFoot
                {...table}
                listName={name}
                takesPaste={onPasteRows !== undefined}
                onAdd={() => insert(table.end, { key }, { shouldFocus: false })}
              />
            )}
          </Fragment>
        )
      })}
      <ActionPicker
        actions={actions}
        hasShortcuts={hasShortcuts}
        onPick={({ key }) => commands.add({ key })}
      />
      {extra?.((added) => append(added, { shouldFocus: false }))}
    </div>
  )
}
