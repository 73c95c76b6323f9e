import { useTranslation } from 'react-i18next'
import { Notice } from '../../ui/Notice'
import { Sentence } from '../../ui/Sentence'
import { RefusalNotice } from '../files/RefusalNotice'
import { nameOf } from '../../core/formats/drafts/draft'
import type { DraftSession } from './useDraftSession'

/** Asks before a draft from outside is opened, or says why it cannot be. */
export function ArrivalNotice({ session: { arrival, accept, dismiss } }: { session: DraftSession }) {
  const { t } = useTranslation()
  if (!arrival) return null
  if ('error' in arrival) return <RefusalNotice error={arrival.error} />
  if ('parts' in arrival)
    return <Notice tone="success">{t('drafts.wasSplit', { count: arrival.parts })}</Notice>
  const { draft, origin, isForeign } = arrival
  const values = { name: nameOf(draft) || t('drafts.untitled'), chainId: draft.chainId, dao: draft.dao }

  return (
    <Notice tone="warning" code={isForeign ? 'foreignDraft' : 'linkedDraft'}>
      <div className="stack tight">
        <p>
          <Sentence id={isForeign ? 'drafts.foreign' : 'drafts.linked'} values={values} />
        </p>
        <div className="buttons">
          <button type="button" onClick={() => accept(draft, origin)}>
            {t(isForeign ? 'drafts.acceptForeign' : 'drafts.accept')}
          </button>
          <button type="button" onClick={dismiss}>
            {t('drafts.dismiss')}
          </button>
        </div>
      </div>
    </Notice>
  )
}
