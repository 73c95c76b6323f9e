import { lazy, useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { connectionAtom } from '../../state/connection'
import type { Editing } from '../compose/draftForm'
import { useSettledActions } from '../compose/SettledDraft'
import { download } from '../files/download'
import { Boundary } from '../shell/Boundary'
import { transfersIn } from './transfersIn'
import type { ImportBox } from './useImportBox'
import type { DraftAction } from '../../core/read/fieldValues'

const ImportPanel = lazy(() => import('./ImportPanel'))

type Props = { editing: Editing; option?: number; box: ImportBox; onAdd(actions: DraftAction[]): void }

/** Brings payments or messages into one list of actions, and takes its payments out. */
export function SheetTools({ editing, option, box, onAdd }: Props) {
  const { t } = useTranslation()
  const connection = useRecoilValue(connectionAtom)
  const actions = useSettledActions(option)
  const msgs = useMemo(() => actions.flatMap((one) => one ?? []), [actions])
  const hasPayments = useMemo(() => transfersIn(msgs).length > 0, [msgs])

  async function exportPayments() {
    const { paymentsCsv } = await import('./paymentsCsv')
    download('payments', 'csv', await paymentsCsv(connection, [{ cells: [], msgs }]))
  }

  function finish(imported: DraftAction[]) {
    onAdd(imported)
    box.clear()
  }

  return (
    <>
      <div className="meta">
        <button type="button" className="link" aria-expanded={box.isOpen} onClick={box.toggle}>
          {t('payments.open')}
        </button>
        {hasPayments && (
          <button
            type="button"
            className="link"
            onClick={() => exportPayments().catch(editing.session.refuse)}
          >
            {t('export.payments')}
          </button>
        )}
      </div>
      {box.isOpen && (
        <Boundary>
          <ImportPanel {...{ editing, option, box }} onAdd={finish} />
        </Boundary>
      )}
    </>
  )
}
