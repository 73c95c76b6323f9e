import { useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { SafeText } from '../../ui/SafeText'
import { Time } from '../../ui/Time'
import { download } from '../files/download'
import { nameOf } from '../../core/formats/drafts/draft'
import type { StoredDraft } from './DraftStore'
import { OpenDraft } from './OpenDraft'
import type { Desk } from './useDesk'

export function DraftList({ desk }: { desk: Desk }) {
  const { t } = useTranslation()
  const id = useId()
  const { open } = desk
  return (
    <div className="stack tight">
      <ul className="rows">
        {open.store.list().map((stored) => (
          <Row key={stored.id} stored={stored} desk={desk} />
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

function Row({ stored: { id, draft, text, savedAt }, desk }: { stored: StoredDraft; desk: Desk }) {
  const { t } = useTranslation()
  const [asking, setAsking] = useState(false)
  const { store } = desk.open
  const isOpen = id === desk.open.id
  const name = draft ? nameOf(draft) || t('drafts.untitled') : t('drafts.unreadable')

  function remove() {
    store.remove(id)
    if (isOpen) desk.discard()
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
          onClick={() => (draft ? desk.show(() => OpenDraft.resume(store, id)) : download(id, 'json', text))}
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
