import { useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { useChain } from '../../state/connection'
import { Notice } from '../../ui/Notice'
import type { Editing } from '../compose/draftForm'
import { RefusalNotice } from '../files/RefusalNotice'
import { AddMessages } from './AddMessages'
import { Choice } from './Choice'
import { LayoutNote } from './LayoutNote'
import { toMessage } from './payment'
import { PaymentRows } from './PaymentRows'
import { Questions } from './Questions'
import { type Answers, readPayments } from './readPayments'
import type { Table } from './table'
import { useKnownTokens } from './useKnownTokens'

type Props = { editing: Editing; onAdd(msgs: CosmosMsg[]): void }

/** Shows one of the tables as payments. It may suspend. */
export function PaymentsReview({ tables, ...props }: Props & { tables: [Table, ...Table[]] }) {
  const { t } = useTranslation()
  const [name, setName] = useState<string>()
  const table = tables.find((candidate) => candidate.name === name) ?? tables[0]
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
      <TableReview table={table} {...props} />
    </>
  )
}

function TableReview({ table, ...props }: Props & { table: Table }) {
  const { t } = useTranslation()
  const { bech32Prefix } = useChain()
  const tokens = useKnownTokens()
  // What was said of one table must not settle another.
  const [said, setSaid] = useState<{ table: Table; answers?: Answers; leaveOut?: boolean }>({ table })
  const { answers, leaveOut = false } = said.table === table ? said : {}

  const result = useMemo(() => {
    try {
      const read = readPayments(table, { bech32Prefix, tokens }, answers)
      return { ...read, msgs: read.rows.flatMap(({ payment }) => (payment ? [toMessage(payment)] : [])) }
    } catch (error) {
      return { error }
    }
  }, [table, bech32Prefix, tokens, answers])
  if ('error' in result) return <RefusalNotice error={result.error} />
  const { layout, rows, msgs } = result
  const faulty = rows.length - msgs.length

  return (
    <>
      <LayoutNote layout={layout} />
      <Questions
        rows={rows}
        tokens={tokens}
        answers={answers}
        onAnswer={(next) => setSaid({ table, answers: next })}
      />
      <PaymentRows rows={rows} />
      {faulty > 0 && (
        <label className="leave-out">
          <input
            type="checkbox"
            checked={leaveOut}
            onChange={({ target }) => setSaid({ table, answers, leaveOut: target.checked })}
          />
          {t('payments.leaveOut', { count: faulty })}
        </label>
      )}
      <AddMessages kind="payments" msgs={msgs} isHeld={faulty > 0 && !leaveOut} {...props} />
    </>
  )
}
