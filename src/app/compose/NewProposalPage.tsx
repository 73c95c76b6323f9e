import { useState } from 'react'
import { FormProvider, useForm } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { DaoActionsProvider } from '../../adapters/DaoActionsProvider'
import type { ProposalContent } from '../../adapters/proposal'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../adapters/registry'
import { Notice } from '../../ui/Notice'
import { DaoCrumb } from '../dao/DaoCrumb'
import { useDao } from '../dao/useDao'
import { Boundary } from '../shell/Boundary'
import { PageTitle } from '../shell/PageTitle'
import { DraftEditor } from './DraftEditor'
import type { DraftForm } from './draftForm'
import { DraftPreview } from './DraftPreview'

export default function NewProposalPage() {
  const { t } = useTranslation()
  const dao = useDao()
  const form = useForm<DraftForm>({
    mode: 'onTouched',
    defaultValues: { title: '', description: '', actions: [] },
  })
  const [preview, setPreview] = useState<ProposalContent>()
  const module = dao.proposalModules.find(
    (candidate) => candidate.enabled && findAdapter(PROPOSAL_ADAPTERS, candidate),
  )

  return (
    <div className="stack narrow">
      <div className="stack tight">
        <DaoCrumb />
        <PageTitle>{t(preview ? 'compose.previewTitle' : 'compose.title')}</PageTitle>
      </div>
      {module ? (
        <Boundary>
          <DaoActionsProvider dao={dao}>
            {/* Hidden and not removed, so that every box is as it was left. */}
            <div hidden={preview !== undefined}>
              <FormProvider {...form}>
                <DraftEditor module={module} onPreview={setPreview} />
              </FormProvider>
            </div>
            {preview && (
              <DraftPreview module={module} content={preview} onBack={() => setPreview(undefined)} />
            )}
          </DaoActionsProvider>
        </Boundary>
      ) : (
        <Notice tone="warning">{t('compose.noModule')}</Notice>
      )}
    </div>
  )
}
