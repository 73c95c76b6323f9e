import { useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { Table } from '../../core/formats/sheets/table'
import { type TableReader, tableReader } from '../../core/formats/sheets/tableReader'
import { Notice } from '../../ui/Notice'
import { Skeleton } from '../../ui/Skeleton'
import { RefusalNotice } from '../files/RefusalNotice'
import { Choice } from './Choice'
import { ColumnChoices } from './ColumnChoices'
import { defineImportReading } from './defineImportReading'
import type { ShowReviewed } from './InputReview'
import { LayoutNote } from './LayoutNote'
import { PaymentRows } from './PaymentRows'
import { Questions } from './Questions'
import './sheets.css'
import { useTableAnswers } from './useTableAnswers'

const useTable = defineImportReading('table', async (scope, table: Table) => ({
  table,
  reader: await tableReader(scope, table),
}))

/** Shows one of the tables as payments. */
export default function TablesReview({
  tables,
  children,
}: {
  tables: [Table, ...Table[]]
  children: ShowReviewed
}) {
  const { t } = useTranslation()
  const [name, setName] = useState<string>()
  const table = tables.find((candidate) => candidate.name === name) ?? tables[0]
  const { value, error, isStale } = useTable(table)

  return (
    <>
      {tables.length > 1 && (
        <Notice tone="warning" code="severalSheets">
          <Choice
            label={t('payments.sheet', { count: tables.length })}
            options={tables.map(({ name = '' }) => [name, name])}
            value={table.name}
            onChange={setName}
          />
        </Notice>
      )}
      {error !== undefined && <RefusalNotice error={error} />}
      {error === undefined && !value && <Skeleton lines={3} />}
      {value && <TableReview {...{ ...value, isStale, children }} />}
    </>
  )
}

type Props = { table: Table; reader: TableReader; isStale: boolean; children: ShowReviewed }

function TableReview({ table, reader, isStale, children }: Props) {
  const { t } = useTranslation()
  const [{ answers, mends, leaveOut = false }, say] = useTableAnswers(table)
  const unmended = useMemo(() => tryReading(() => reader.read(answers ?? {})), [reader, answers])
  const result = useMemo(
    () => (mends ? tryReading(() => reader.read(answers ?? {}, mends)) : unmended),
    [reader, answers, mends, unmended],
  )
  if (!result.reading) {
    return (
      <>
        <RefusalNotice error={result.error} />
        {mends && (
          <button type="button" className="link" onClick={() => say({ mends: undefined })}>
            {t('payments.undoMends')}
          </button>
        )}
      </>
    )
  }
  const { reading, groups } = result
  const { rows, question } = reading
  const faulty = rows.filter(({ msgs }) => !msgs).length
  // A new answer resets "leave out errors", since other rows may then have errors.
  const answering = {
    answers: answers ?? {},
    onAnswer: (next: typeof answers) => say({ answers: next, leaveOut: false }),
  }

  return (
    <>
      <LayoutNote reading={reading} {...answering} />
      <ColumnChoices reading={reading} {...answering} />
      {question ? (
        <RefusalNotice error={question.refusal} />
      ) : (
        <>
          <Questions rows={rows} tokens={reader.tokens} {...answering} />
          <PaymentRows
            reading={reading}
            unmended={unmended.reading?.rows ?? rows}
            mends={mends}
            onMend={(next) => say({ mends: next })}
          />
          {faulty > 0 && (
            <label className="tick">
              <input
                type="checkbox"
                checked={leaveOut}
                onChange={({ target }) => say({ leaveOut: target.checked })}
              />
              {t('payments.leaveOut', { count: faulty })}
            </label>
          )}
          {children({
            groups,
            isHeld: isStale || (faulty > 0 && !leaveOut),
            table: { rows },
          })}
        </>
      )}
    </>
  )
}

function tryReading(read: () => ReturnType<TableReader['read']>) {
  try {
    const reading = read()
    return { reading, groups: [{ msgs: reading.rows.flatMap(({ msgs = [] }) => msgs) }] }
  } catch (error) {
    return { error }
  }
}
