import { useTranslation } from 'react-i18next'
import { DaoActionsProvider } from '../../actions/senders/DaoActionsProvider'
import type { ProposalContent } from '../../core/daos/proposal'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import { useChain } from '../../state/connection'
import { Notice } from '../../ui/Notice'
import { Skeleton } from '../../ui/Skeleton'
import { OursPickers } from '../control/OursPickers'
import { DaoCrumb } from '../dao/DaoCrumb'
import { useDao } from '../dao/useDao'
import { ArrivalNotice } from '../drafts/ArrivalNotice'
import { DraftBar } from '../drafts/DraftBar'
import type { OpenDraft } from '../drafts/OpenDraft'
import { RestoreForm } from '../drafts/RestoreForm'
import { useDraftSession } from '../drafts/useDraftSession'
import { useRouteDraft } from '../drafts/useRouteDraft'
import { Boundary } from '../shell/Boundary'
import { PageTitle } from '../shell/PageTitle'
import './compose.css'
import { Composer } from './Composer'
import { usePreview } from './usePreview'

export default function NewProposalPage() {
  const { t } = useTranslation()
  const dao = useDao()
  const session = useDraftSession({ chainId: useChain().chainId, dao: dao.address })
  const isReceiving = useRouteDraft(session)
  const [previewed, setPreviewed] = usePreview<{ open: OpenDraft; content: ProposalContent }>()
  const { open } = session
  const preview = previewed?.open === open ? previewed.content : undefined
  const [first, ...others] = dao.proposalModules.filter(
    (candidate) => candidate.enabled && findAdapter(PROPOSAL_ADAPTERS, candidate),
  )

  return (
    <div className={preview ? 'stack narrow' : 'stack'}>
      <div className="stack tight">
        <DaoCrumb />
        <PageTitle>{t(preview ? 'compose.previewTitle' : 'compose.title')}</PageTitle>
      </div>
      {!preview && <DraftBar session={session} />}
      <ArrivalNotice session={session} />
      {!first && <Notice tone="warning">{t('compose.noModule')}</Notice>}
      {isReceiving && <Skeleton lines={6} />}
      {first && !isReceiving && (
        <Boundary key={open.key}>
          <OursPickers dao={dao}>
            <DaoActionsProvider dao={dao}>
              <RestoreForm open={open}>
                {(initial) => (
                  <Composer
                    session={session}
                    modules={[first, ...others]}
                    initial={initial}
                    preview={preview}
                    onPreview={(content) => setPreviewed(content && { open, content })}
                  />
                )}
              </RestoreForm>
            </DaoActionsProvider>
          </OursPickers>
        </Boundary>
      )}
    </div>
  )
}
