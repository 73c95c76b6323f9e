import { useState } from 'react'
import { FormProvider, useForm, useWatch } from 'react-hook-form'
import { DraftEncoder } from '../../editor/DraftEncoder'
import type { ProposalContent } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { Autosave } from '../drafts/Autosave'
import type { Desk } from '../drafts/useDesk'
import { ProposingTermsNotice } from '../proposal/ProposingTermsNotice'
import { fillingOf, useProposedDraft } from '../transactions/useProposedDraft'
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
  const form = useForm<DraftForm>({ mode: 'onTouched', defaultValues: initial as never })
  const [encoder] = useState(() => new DraftEncoder())
  const [unadded] = useState(() => new Set<() => void>())
  const chosen = useWatch({ control: form.control, name: 'module' })
  const module =
    modules.find(({ address }) => address === chosen) ??
    modules.find((one) => Boolean(proposalAdapterOf(one).hasOptions) === initial.options.length > 0) ??
    modules[0]
  useProposedDraft(desk, module)

  return (
    <>
      {/* Hidden and not removed, so that every box is as it was left. */}
      <div hidden={preview !== undefined}>
        <div className="stack">
          <FormProvider {...form}>
            <SettledDraft encoder={encoder}>
              <Autosave open={desk.open} encoder={encoder} />
              <ModuleChooser modules={modules} chosen={module} />
              <ProposingTermsNotice module={module} />
              <DraftEditor editing={{ desk, module, encoder, unadded }} onPreview={onPreview} />
            </SettledDraft>
          </FormProvider>
        </div>
      </div>
      {preview && (
        <DraftPreview
          module={module}
          content={preview}
          fillingNow={() => fillingOf(desk, module)}
          onBack={() => onPreview(undefined)}
        />
      )}
    </>
  )
}
