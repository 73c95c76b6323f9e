import { Fragment, type ReactNode, useMemo } from 'react'
import { useFieldArray, useFormContext } from 'react-hook-form'
import { useActions } from '../actions/useActions'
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

/** In a longer list, the actions that came complete start as their sentences. */
const MOST_OPEN_CARDS = 5

/** Edits the list of actions at `name` in the surrounding form. */
export function ActionsEditor({ name, encoder, empty, extra, hasShortcuts = false, onPasteRows }: Props) {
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
  const isLong = tables.filter((table) => !table).length > MOST_OPEN_CARDS

  return (
    <div className="cards action-list">
      {fields.length === 0 && empty && <p className="empty">{empty}</p>}
      {fields.map(({ id, key, original }, index) => {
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
              startsFolded={isLong && original !== undefined}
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
