import { useCallback, useReducer, useState } from 'react'
import { useForm, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { DraftEncoder } from '../../editor/DraftEncoder'
import type { ProposalContent } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { MovedContext } from '../../editor/live/FollowLive'
import { RuledForm } from '../../editor/RuledForm'
import { AsVotersSee } from '../../forms/schemas/remembered'
import { Notice } from '../../ui/Notice'
import { Autosave } from '../drafts/Autosave'
import { ProposedNotice } from '../drafts/ProposedNotice'
import type { Desk } from '../drafts/useDesk'
import { ProposingTermsNotice } from '../proposal/ProposingTermsNotice'
import { fillingOf, useProposedDraft } from '../transactions/useProposedDraft'
import { SettledCheck } from './ActionList'
import { DraftEditor } from './DraftEditor'
import type { DraftForm } from './draftForm'
import { DraftPreview } from './DraftPreview'
import { ModuleChooser } from './ModuleChooser'
import { SettledDraft } from './SettledDraft'

type Props = {
  desk: Desk
  modules: [ProposalModule, ...ProposalModule[]]
  initial: DraftForm
  preview?: ProposalContent
  onPreview(content: ProposalContent | undefined): void
}

/** One draft, in the editor or in its preview. */
export function Composer({ desk, modules, initial, preview, onPreview }: Props) {
  const { t } = useTranslation()
  const form = useForm<DraftForm>({ mode: 'onTouched', defaultValues: initial as never })
  const [encoder] = useState(() => new DraftEncoder())
  const [unadded, countUnadded] = useReducer((count: number, change: number) => count + change, 0)
  const [outdated, setOutdated] = useState<ProposalContent>()
  const chosen = useWatch({ control: form.control, name: 'module' })
  const module =
    modules.find(({ address }) => address === chosen) ??
    modules.find((one) => Boolean(proposalAdapterOf(one).hasOptions) === initial.options.length > 0) ??
    modules[0]
  useProposedDraft(desk, module)
  const editing = { desk, module, encoder, countUnadded }
  const onMoved = useCallback(() => setOutdated(preview), [preview])

  return (
    <>
      <ProposedNotice desk={desk} module={module} />
      {/* Hidden and not removed, so that every box is as it was left. */}
      <div className="composer" hidden={preview !== undefined}>
        <RuledForm form={form}>
          <SettledDraft encoder={encoder}>
            <Autosave open={desk.open} encoder={encoder} />
            <div className="stack">
              <ModuleChooser modules={modules} chosen={module} />
              <ProposingTermsNotice module={module} />
              <MovedContext.Provider value={onMoved}>
                <DraftEditor editing={editing} hasUnadded={unadded > 0} onPreview={onPreview} />
              </MovedContext.Provider>
            </div>
            {!proposalAdapterOf(module).hasOptions && (
              <div className="composer-review">
                <SettledCheck editing={editing} />
                <p className="empty">{t('compose.reviewHere')}</p>
              </div>
            )}
          </SettledDraft>
        </RuledForm>
      </div>
      {preview && preview === outdated && (
        <Notice tone="warning" code="previewOutdated">
          {t('compose.previewOutdated')}
        </Notice>
      )}
      {preview && (
        <AsVotersSee.Provider value>
          <DraftPreview
            module={module}
            content={preview}
            fillingNow={() => fillingOf(desk, module)}
            onBack={() => onPreview(undefined)}
          />
        </AsVotersSee.Provider>
      )}
    </>
  )
}
