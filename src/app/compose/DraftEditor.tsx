import { useState } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { ActionsEditor } from '../../actions/editor/ActionsEditor'
import { DraftEncoder } from '../../actions/editor/DraftEncoder'
import type { ProposalContent } from '../../adapters/proposal'
import type { Module } from '../../adapters/types'
import { TextAreaInput, TextInput } from '../../ui/inputs/TextInput'
import { Notice } from '../../ui/Notice'
import type { DraftForm } from './draftForm'
import { SizeMeter } from './SizeMeter'
import { useSettledDraft } from './useSettledDraft'

type Props = { module: Module; onPreview(content: ProposalContent): void }

export function DraftEditor({ module, onPreview }: Props) {
  const { t } = useTranslation()
  const { handleSubmit } = useFormContext<DraftForm>()
  const [encoder] = useState(() => new DraftEncoder())
  const [problem, setProblem] = useState<string>()

  function preview({ title, description, actions }: DraftForm) {
    const msgs: ProposalContent['msgs'] = []
    for (const [index, action] of actions.entries()) {
      const encoded = encoder.encode(action)
      if ('error' in encoded)
        return setProblem(t('compose.cannotEncode', { number: index + 1, reason: encoded.error }))
      msgs.push(...encoded.msgs)
    }
    setProblem(undefined)
    onPreview({ title, description, msgs })
  }

  return (
    <form
      className="stack"
      noValidate
      onSubmit={handleSubmit(preview, () => setProblem(t('compose.invalid')))}
    >
      <TextInput fieldName="title" label={t('compose.proposalTitle')} required />
      <TextAreaInput
        fieldName="description"
        label={t('compose.description')}
        hint={t('compose.markdown')}
        rows={6}
      />
      <h2>{t('proposal.actions')}</h2>
      <ActionsEditor name="actions" encoder={encoder} />
      {problem && <Notice tone="danger">{problem}</Notice>}
      <div className="page-head">
        <div className="grow">
          <DraftSize module={module} encoder={encoder} />
        </div>
        <button className="primary">{t('compose.preview')}</button>
      </div>
    </form>
  )
}

/** Apart from the editor, so that a pause in typing re-renders only this. */
function DraftSize({ module, encoder }: { module: Module; encoder: DraftEncoder }) {
  return <SizeMeter module={module} content={useSettledDraft(encoder)} />
}
