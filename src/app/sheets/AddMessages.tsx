import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { LimitError, LIMITS } from '../../core/cosmos/limits'
import type { Editing } from '../compose/draftForm'
import { useSettledDraft } from '../compose/SettledDraft'
import { SplitOffer } from '../drafts/SplitOffer'
import { RefusalNotice } from '../files/RefusalNotice'
import { paymentsOf } from './payment'
import { Totals } from './Totals'

type Props = {
  kind: 'payments' | 'messages'
  msgs: CosmosMsg[]
  /** True while rows with errors have been neither mended nor left out. */
  isHeld?: boolean
  editing: Editing
  onAdd(msgs: CosmosMsg[]): void
}

/** The last step of an import: its totals, and the choice of adding it or splitting it. */
export function AddMessages({ kind, msgs, isHeld = false, editing, onAdd }: Props) {
  const { t } = useTranslation()
  const payments = useMemo(() => msgs.flatMap(paymentsOf), [msgs])
  const settled = useSettledDraft()
  const present = settled ? [settled, ...settled.options].flatMap(({ actions }) => actions).length : 0
  const isTooMany = present + msgs.length > LIMITS.draftActions

  return (
    <>
      <Totals payments={payments} />
      {isTooMany && <RefusalNotice error={new LimitError('draftActions')} />}
      {!isHeld && <SplitOffer editing={editing} adding={msgs} />}
      <div>
        <button
          type="button"
          className="primary"
          disabled={isHeld || isTooMany || msgs.length === 0}
          onClick={() => onAdd(msgs)}
        >
          {t(`payments.add.${kind}`, { count: msgs.length })}
        </button>
      </div>
    </>
  )
}
