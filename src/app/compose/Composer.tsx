import { useState } from 'react'
import { FormProvider, useForm, useWatch } from 'react-hook-form'
import { DraftEncoder } from '../../actions/editor/DraftEncoder'
import type { ProposalContent } from '../../adapters/proposal'
import type { ProposalModule } from '../../adapters/types'
import { DraftEditor } from './DraftEditor'
import type { DraftForm } from './draftForm'
import { DraftPreview } from './DraftPreview'
import { ModuleChooser } from './ModuleChooser'
import { SettledDraft } from './SettledDraft'

type Props = {
  modules: [ProposalModule, ...ProposalModule[]]
  initial: DraftForm
  preview?: ProposalContent
  onPreview(content: ProposalContent | undefined): void
}

/** One draft, in the editor or in its preview. */
export function Composer({ modules, initial, preview, onPreview }: Props) {
  const form = useForm<DraftForm>({ mode: 'onTouched', defaultValues: initial as never })
  const [encoder] = useState(() => new DraftEncoder())
  const chosen = useWatch({ control: form.control, name: 'module' })
  const module = modules.find(({ address }) => address === chosen) ?? modules[0]

  return (
    <>
      {/* Hidden and not removed, so that every box is as it was left. */}
      <div hidden={preview !== undefined}>
        <div className="stack">
          <FormProvider {...form}>
            <SettledDraft encoder={encoder}>
              <ModuleChooser modules={modules} chosen={module} />
              <DraftEditor module={module} encoder={encoder} onPreview={onPreview} />
            </SettledDraft>
          </FormProvider>
        </div>
      </div>
      {preview && <DraftPreview module={module} content={preview} onBack={() => onPreview(undefined)} />}
    </>
  )
}
