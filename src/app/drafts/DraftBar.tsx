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
import type { Desk } from './useDesk'

/** Says how the open draft is kept, and offers what can be done with whole drafts. */
export function DraftBar({ desk }: { desk: Desk }) {
  const { t } = useTranslation()
  const { open } = desk
  const { store, shelf } = open
  useStore(store.changes)
  const [link, setLink] = useState<{ draft: Draft; route: string }>()

  function exportFile() {
    const draft = open.save()
    download(nameOf(draft) || t('drafts.untitled'), 'json', `${stringifyJson(draft, 2)}\n`)
  }

  function share() {
    const draft = open.save()
    desk.dismiss()
    draftRoute(draft).then((route) => setLink({ draft, route }), desk.refuse)
  }

  function startAnother() {
    if (!isBlankDraft(open.save())) desk.show(() => OpenDraft.create(store))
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
          onFile={(file) => readDraftFile(file).then((draft) => desk.receive(draft, 'file'), desk.refuse)}
        />
        <span className="muted">{shelf === 'browser' && t('drafts.saved')}</span>
      </div>
      {link?.draft === open.draft && <SharedLink route={link.route} />}
      <Disclosure summary={t('drafts.list', { count: store.ids().length })}>
        <DraftList desk={desk} />
      </Disclosure>
      {shelf && shelf !== 'browser' && (
        <Notice tone="danger" code="draftNotSaved">
          {t(`drafts.keptIn.${shelf}`)}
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
