import { useMemo, useState } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { useRecoilValue, waitForAllSettled } from 'recoil'
import type { DraftAction } from '../../core/read/fieldValues'
import { LimitError, LIMITS } from '../../core/cosmos/limits'
import { makeDraft } from '../../core/formats/drafts/draft'
import { toDraftContent } from '../../core/formats/drafts/toDraftContent'
import { Refusal } from '../../core/formats/Refusal'
import { joinParagraphs, memoLine } from '../../core/formats/sheets/memoLine'
import { useImportedActions } from '../../editor/ImportMessages'
import { Totals } from '../../editor/payments/Totals'
import { treasurySelector } from '../../state/daos/daoSelectors'
import type { DraftForm, Editing } from '../compose/draftForm'
import { useSettledDraft } from '../compose/SettledDraft'
import { useDao } from '../dao/useDao'
import { SplitOffer } from '../drafts/SplitOffer'
import { RefusalNotice } from '../files/RefusalNotice'
import type { Reviewed } from './InputReview'
import { SaveNames } from './SaveNames'
import { transfersIn } from './transfersIn'

type Props = Reviewed & { editing: Editing; option?: number; onAdd(actions: DraftAction[]): void }

/** The last step of an import: its totals, and the choice of adding it or splitting it. */
export function AddMessages(props: Props) {
  const { t } = useTranslation()
  const { groups, draft, isHeld, editing } = props
  const lists = groups.filter(({ msgs }) => msgs.length > 0)
  if (!groups.some(({ isOption }) => isOption) || groups.filter(({ isOption }) => !isOption).length > 1) {
    if (lists.length > 1)
      return <RefusalNotice error={new Refusal('severalLists', { count: lists.length })} />
    const group = lists[0] ?? (props.table && groups[0])
    return group ? <AddList {...props} group={group} /> : <RefusalNotice error={new Refusal('noMessages')} />
  }

  function open() {
    const { session } = editing
    try {
      session.receive(draft ?? makeDraft(session.open.store.home, toDraftContent({ groups })), 'file')
    } catch (error) {
      session.refuse(error)
    }
  }
  return (
    <div className="stack tight">
      <p>{t('payments.hasOptions')}</p>
      <div>
        <button type="button" className="primary" disabled={isHeld} onClick={open}>
          {t('drafts.accept')}
        </button>
      </div>
    </div>
  )
}

function AddList({
  group,
  table,
  isHeld,
  editing,
  option,
  onAdd,
}: Props & { group: Reviewed['groups'][number] }) {
  const { t } = useTranslation()
  // Wait for the treasury, since totals are shown beside its balances. If it fails, go on without it.
  useRecoilValue(waitForAllSettled([treasurySelector(useDao())]))
  const { getValues, setValue } = useFormContext<DraftForm>()
  const { msgs, title, description } = group
  const [wantsWords, setWantsWords] = useState(true)
  const payments = useMemo(() => transfersIn(msgs), [msgs])
  const settled = useSettledDraft()
  const present = settled ? [settled, ...settled.options].flatMap(({ actions }) => actions).length : 0
  const isTooMany = present + msgs.length > LIMITS.draftActions
  const memos = table?.rows.flatMap((row) => (row.msgs ?? []).map(() => memoLine(row))) ?? []
  const memoCount = memos.filter(Boolean).length
  const isAllPayments = table?.rows.every((row) => !row.msgs || row.payment)
  const canAdd = !isHeld && !isTooMany && msgs.length > 0
  const { probes, toActions } = useImportedActions(canAdd ? msgs : [])

  function add(actions: DraftAction[]) {
    const prefix = option === undefined ? '' : (`options.${option}.` as const)
    const ownTitle = getValues(`${prefix}title`)
    if (wantsWords) {
      if (title && ownTitle === '') setValue(`${prefix}title`, title, { shouldValidate: true })
      const heading = title && ownTitle !== '' && ownTitle !== title ? title : undefined
      const more = [heading, description, memos.filter(Boolean).join('\n')]
      setValue(`${prefix}description`, joinParagraphs(getValues(`${prefix}description`), ...more))
    }
    onAdd(actions)
  }

  return (
    <>
      {probes}
      {table && <SaveNames rows={table.rows} />}
      {(memoCount > 0 || title || description) && (
        <label className="tick">
          <input
            type="checkbox"
            checked={wantsWords}
            onChange={({ target }) => setWantsWords(target.checked)}
          />
          {table ? t('payments.addMemos', { count: memoCount }) : t('payments.addWords')}
        </label>
      )}
      <Totals payments={payments} isTreasury />
      {isTooMany && <RefusalNotice error={new LimitError('draftActions')} />}
      {!isHeld && (
        <SplitOffer
          editing={editing}
          adding={msgs.map((msg, index) => ({ msg, memo: wantsWords ? memos[index] : undefined }))}
        />
      )}
      <div>
        <button
          type="button"
          className="primary"
          disabled={!canAdd || !toActions}
          onClick={() => toActions && add(toActions())}
        >
          {t(isAllPayments ? 'payments.add.payments' : 'payments.add.messages', { count: msgs.length })}
        </button>
      </div>
    </>
  )
}
