import { useEffect, useState } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { isBaseUnits } from '../../core/cosmos/amount'
import { textAt } from '../../core/cosmos/readJson'
import type { DraftAction } from '../../core/read/fieldValues'
import type { Payment } from '../../core/read/payments'
import type { PaymentTable } from './findTables'
import { Totals } from './Totals'

const PAUSE_MS = 200

type Props = PaymentTable & { listName: string; takesPaste: boolean; onAdd(): void }

/** What a run of payments comes to, as of the last pause in typing, and the ways to add to it. */
export function TableFoot({ listName, start, end, takesPaste, onAdd }: Props) {
  const { t } = useTranslation()
  const { getValues, watch } = useFormContext()
  const [payments, setPayments] = useState<Payment[]>()

  useEffect(() => {
    const count = () =>
      setPayments((getValues(listName) as DraftAction[]).slice(start, end).flatMap(toPayment))
    let timer = setTimeout(count)
    const subscription = watch(() => {
      clearTimeout(timer)
      timer = setTimeout(count, PAUSE_MS)
    })
    return () => {
      clearTimeout(timer)
      subscription.unsubscribe()
    }
  }, [getValues, watch, listName, start, end])

  const uncounted = payments ? end - start - payments.length : 0
  return (
    <div className="table-foot">
      <div className="meta">
        <button type="button" onClick={onAdd}>
          {t('editor.table.add')}
        </button>
        {takesPaste && <span>{t('editor.table.paste')}</span>}
      </div>
      <div>
        <Totals payments={payments ?? []} />
        {uncounted > 0 && <p className="muted">{t('editor.table.uncounted', { count: uncounted })}</p>}
      </div>
    </div>
  )
}

function toPayment({ data }: DraftAction): Payment[] {
  const [type, denom, amount, to = ''] = ['type', 'denom', 'amount', 'to'].map((field) => textAt(data, field))
  const isWhole = (type === 'native' || type === 'cw20') && denom && isBaseUnits(amount)
  return isWhole ? [{ kind: 'transfer', to, token: { type, denom }, amount }] : []
}
