import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import { checkLimit } from '../../core/cosmos/limits'
import { countActions, type DraftHome, makeDraft } from '../../core/formats/drafts/draft'
import { toDraftContent } from '../../core/formats/drafts/toDraftContent'
import { DraftStore } from '../drafts/DraftStore'
import { OpenDraft } from '../drafts/OpenDraft'
import { RefusalNotice } from '../files/RefusalNotice'
import { paths } from '../paths'
import type { Reviewed } from '../sheets/InputReview'

/** Leads from what was inspected to a new draft of the same. */
export function ProposeInspected({ home, groups, draft, isHeld }: Reviewed & { home: DraftHome }) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const [refused, setRefused] = useState<{ groups: unknown; error: unknown }>()
  if (groups.every(({ msgs }) => msgs.length === 0)) return null

  function propose() {
    try {
      const content = toDraftContent({ groups, draft })
      checkLimit('draftActions', countActions(content))
      OpenDraft.create(new DraftStore(home), { ...makeDraft(home, content), ...home }, 'file')
      void navigate(paths.newProposal(home.chainId, home.dao))
    } catch (error) {
      setRefused({ groups, error })
    }
  }

  return (
    <>
      {refused?.groups === groups && <RefusalNotice error={refused.error} />}
      <div>
        <button type="button" disabled={isHeld} onClick={propose}>
          {t('inspect.propose')}
        </button>
      </div>
    </>
  )
}
