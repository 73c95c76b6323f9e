import { useState } from 'react'
import { useTranslation } from 'react-i18next'
import { DaoActionsProvider } from '../../adapters/DaoActionsProvider'
import type { ProposalContent } from '../../adapters/proposal'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../adapters/registry'
import { Notice } from '../../ui/Notice'
import { DaoCrumb } from '../dao/DaoCrumb'
import { useDao } from '../dao/useDao'
import { Boundary } from '../shell/Boundary'
import { PageTitle } from '../shell/PageTitle'
import './compose.css'
import { Composer } from './Composer'
import { emptyPart } from './draftForm'

export default function NewProposalPage() {
  const { t } = useTranslation()
  const dao = useDao()
  const [preview, setPreview] = useState<ProposalContent>()
  const [first, ...others] = dao.proposalModules.filter(
    (candidate) => candidate.enabled && findAdapter(PROPOSAL_ADAPTERS, candidate),
  )

  return (
    <div className="stack narrow">
      <div className="stack tight">
        <DaoCrumb />
        <PageTitle>{t(preview ? 'compose.previewTitle' : 'compose.title')}</PageTitle>
      </div>
      {first ? (
        <Boundary>
          <DaoActionsProvider dao={dao}>
            <Composer
              modules={[first, ...others]}
              initial={{ ...emptyPart(), module: first.address, options: [] }}
              preview={preview}
              onPreview={setPreview}
            />
          </DaoActionsProvider>
        </Boundary>
      ) : (
        <Notice tone="warning">{t('compose.noModule')}</Notice>
      )}
    </div>
  )
}
