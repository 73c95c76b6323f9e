import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { stringifyJson } from '../../core/cosmos/json'
import { Disclosure } from '../../ui/Disclosure'
import { useStore } from '../../state/useStore'
import { Notice } from '../../ui/Notice'
import { download } from '../files/download'
import { FileButton } from '../files/FileButton'
import { type Draft, isBlankDraft, nameOf } from '../../core/formats/drafts/draft'
import { draftRoute } from './draftRoute'
import { DraftList } from './DraftList'
import './drafts.css'
import { OpenDraft } from './OpenDraft'
import { readDraftFile } from '../../core/formats/drafts/readDraft'
import { SharedLink } from './SharedLink'
import type { DraftSession } from './useDraftSession'

/** Says how the open draft is kept, and offers what can be done with whole drafts. */
export function DraftBar({ session }: { session: DraftSession }) {
  const { t } = useTranslation()
  const { open } = session
  const { store, storedIn } = open
  useStore(store.changes)
  const [link, setLink] = useState<{ draft: Draft; route: string }>()

  function exportFile() {
    const draft = open.save()
    download(nameOf(draft) || t('drafts.untitled'), 'json', `${stringifyJson(draft, 2)}\n`)
  }

  function share() {
    const draft = open.save()
    session.dismiss()
    draftRoute(draft).then((route) => setLink({ draft, route }), session.refuse)
  }

  function startAnother() {
    if (!isBlankDraft(open.save())) session.show(() => OpenDraft.create(store))
  }

  return (
    <section className="panel draft-bar" aria-label={t('drafts.region')}>
      <div className="buttons">
        <button type="button" onClick={startAnother}>
          {t('drafts.new')}
        </button>
        <button type="button" onClick={share}>
          {t('drafts.share')}
        </button>
        <button type="button" onClick={exportFile}>
          {t('drafts.export')}
        </button>
        <FileButton
          label={t('drafts.import')}
          accept=".json,application/json"
          onFile={(file) =>
            readDraftFile(file).then((draft) => session.receive(draft, 'file'), session.refuse)
          }
        />
        <span className="muted">{storedIn === 'browser' && t('drafts.saved')}</span>
      </div>
      {link?.draft === open.draft && <SharedLink route={link.route} />}
      <Disclosure summary={t('drafts.list', { count: store.ids().length })}>
        <DraftList session={session} />
      </Disclosure>
      {storedIn && storedIn !== 'browser' && (
        <Notice tone="danger" code="draftNotSaved">
          {t(`drafts.keptIn.${storedIn}`)}
        </Notice>
      )}
      {open.forked && <Notice code="draftForked">{t('drafts.forked')}</Notice>}
      {open.origin && (
        <Notice tone="warning" code="importedDraft">
          {t(`drafts.origin.${open.origin}`)}{' '}
          <button type="button" className="link" onClick={() => open.clearOrigin()}>
            {t('drafts.checked')}
          </button>
        </Notice>
      )}
    </section>
  )
}
