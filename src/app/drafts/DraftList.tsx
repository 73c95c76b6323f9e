import { useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { SafeText } from '../../ui/SafeText'
import { Time } from '../../ui/Time'
import { download } from '../files/download'
import { nameOf } from '../../core/formats/drafts/draft'
import type { StoredDraft } from './DraftStore'
import { OpenDraft } from './OpenDraft'
import type { DraftSession } from './useDraftSession'

export function DraftList({ session }: { session: DraftSession }) {
  const { t } = useTranslation()
  const id = useId()
  const { open } = session
  return (
    <div className="stack tight">
      <ul className="rows">
        {open.store.list().map((stored) => (
          <Row key={stored.id} stored={stored} session={session} />
        ))}
      </ul>
      <div className="field">
        <label htmlFor={id}>{t('drafts.name')}</label>
        <input
          id={id}
          type="text"
          value={open.draft.name ?? ''}
          onChange={({ target }) => open.rename(target.value)}
        />
        <span className="field-note muted">{t('drafts.nameHint')}</span>
      </div>
    </div>
  )
}

function Row({
  stored: { id, draft, text, savedAt },
  session,
}: {
  stored: StoredDraft
  session: DraftSession
}) {
  const { t } = useTranslation()
  const [asking, setAsking] = useState(false)
  const { store } = session.open
  const isOpen = id === session.open.id
  const name = draft ? nameOf(draft) || t('drafts.untitled') : t('drafts.unreadable')

  function remove() {
    store.remove(id)
    if (isOpen) session.discard()
  }

  return (
    <li className="row">
      <span className="grow">
        <SafeText>{name}</SafeText> {isOpen && <span className="tag">{t('drafts.editing')}</span>}
      </span>
      <span className="muted">{savedAt > 0 && <Time millis={savedAt} />}</span>
      {!isOpen && (
        <button
          type="button"
          className="link"
          onClick={() =>
            draft ? session.show(() => OpenDraft.resume(store, id)) : download(id, 'json', text)
          }
        >
          {t(draft ? 'drafts.open' : 'drafts.download')}
        </button>
      )}
      <button type="button" className="link" onClick={() => setAsking(!asking)}>
        {t(asking ? 'drafts.keep' : 'drafts.delete')}
      </button>
      {asking && (
        <button type="button" onClick={remove}>
          {t('drafts.confirmDelete')}
        </button>
      )}
    </li>
  )
}
