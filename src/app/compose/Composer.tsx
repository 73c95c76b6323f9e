import { useReducer, useState } from 'react'
import { FormProvider, useForm, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { DraftEncoder } from '../../editor/DraftEncoder'
import type { ProposalContent } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { AsVotersSee } from '../../forms/schemas/remembered'
import { Notice } from '../../ui/Notice'
import { Autosave } from '../drafts/Autosave'
import { ProposedNotice } from '../drafts/ProposedNotice'
import type { DraftSession } from '../drafts/useDraftSession'
import { ProposingTermsNotice } from '../proposal/ProposingTermsNotice'
import { contentIdOf, useProposedDraft } from '../transactions/useProposedDraft'
import { SettledCheck } from './ActionList'
import { DraftEditor } from './DraftEditor'
import { type DraftForm, isBlankOption } from './draftForm'
import { DraftPreview } from './DraftPreview'
import { encodeForm, toWholeContent } from './encodeForm'
import { ModuleChooser } from './ModuleChooser'
import { SettledDraft } from './SettledDraft'
import { useFollowedPreview } from './useFollowedPreview'

type Props = {
  session: DraftSession
  modules: [ProposalModule, ...ProposalModule[]]
  initial: DraftForm
  preview?: ProposalContent
  onPreview(content: ProposalContent | undefined): void
}

/** One draft, in the editor or in its preview. */
export function Composer({ session, modules, initial, preview, onPreview }: Props) {
  const { t } = useTranslation()
  const form = useForm<DraftForm>({ mode: 'onTouched', defaultValues: initial as never })
  const [encoder] = useState(() => new DraftEncoder())
  const [unadded, countUnadded] = useReducer((count: number, change: number) => count + change, 0)
  const chosen = useWatch({ control: form.control, name: 'module' })
  const module =
    modules.find(({ address }) => address === chosen) ??
    modules.find(
      (one) => Boolean(proposalAdapterOf(one).hasOptions) !== initial.options.every(isBlankOption),
    ) ??
    modules[0]
  useProposedDraft(session, module)
  const editing = { session, module, encoder, countUnadded }
  const hasOptions = Boolean(proposalAdapterOf(module).hasOptions)
  const encode = () => toWholeContent(encodeForm(form, encoder), hasOptions, t)
  const { content, reread } = useFollowedPreview(form.watch, preview, encode)

  return (
    <>
      <ProposedNotice session={session} module={module} />
      {/* Hidden and not removed, so that every box is as it was left. */}
      <div className="composer" hidden={preview !== undefined}>
        <FormProvider {...form}>
          <SettledDraft encoder={encoder}>
            <Autosave open={session.open} encoder={encoder} />
            <div className="stack">
              <ModuleChooser modules={modules} chosen={module} />
              <ProposingTermsNotice module={module} />

              <DraftEditor editing={editing} hasUnadded={unadded > 0} onPreview={() => onPreview(encode())} />
            </div>
            {!hasOptions && (
              <div className="composer-review">
                <SettledCheck editing={editing} />
                <p className="empty">{t('compose.reviewHere')}</p>
              </div>
            )}
          </SettledDraft>
        </FormProvider>
      </div>
      {content !== preview && (
        <Notice tone="warning" code="previewOutdated">
          {t('compose.previewOutdated')}
        </Notice>
      )}
      {content && (
        <AsVotersSee.Provider value>
          <DraftPreview
            module={module}
            content={content}
            reread={reread}
            contentIdNow={() => contentIdOf(session, module)}
            onBack={() => onPreview(undefined)}
          />
        </AsVotersSee.Provider>
      )}
    </>
  )
}
