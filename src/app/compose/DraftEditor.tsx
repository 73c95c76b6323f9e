import { useState } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { ProposalContent, ProposalOption } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { TextAreaInput, TextInput } from '../../ui/inputs/TextInput'
import { Notice } from '../../ui/Notice'
import { SplitOffer } from '../drafts/SplitOffer'
import { ActionList } from './ActionList'
import type { DraftForm, Editing } from './draftForm'
import { toContent } from './encodeForm'
import { OptionsEditor } from './OptionsEditor'
import { useSettledDraft } from './SettledDraft'
import { SizeMeter } from './SizeMeter'

type Props = { editing: Editing; onPreview(content: ProposalContent): void }

export function DraftEditor({ editing, onPreview }: Props) {
  const { t } = useTranslation()
  const { module, encoder } = editing
  const form = useFormContext<DraftForm>()
  const [problem, setProblem] = useState<string>()
  const { hasOptions } = proposalAdapterOf(module)

  function preview(values: DraftForm) {
    const parts: ProposalOption[] = []
    for (const { title, description, actions } of hasOptions ? values.options : [values]) {
      const msgs: ProposalOption['msgs'] = []
      for (const [index, action] of actions.entries()) {
        const encoded = encoder.encode(action)
        if ('error' in encoded) {
          const where = { option: parts.length + 1, number: index + 1, reason: encoded.error }
          return setProblem(t(hasOptions ? 'compose.cannotEncodeOption' : 'compose.cannotEncode', where))
        }
        msgs.push(...encoded.msgs)
      }
      parts.push({ title, description, msgs })
    }
    setProblem(undefined)
    const whole = { title: values.title, description: values.description }
    onPreview(
      hasOptions
        ? { ...whole, msgs: [], options: parts }
        : { ...whole, msgs: parts.flatMap(({ msgs }) => msgs) },
    )
  }

  return (
    <form
      className="stack"
      noValidate
      onSubmit={form.handleSubmit(preview, () => setProblem(t('compose.invalid')))}
    >
      <TextInput fieldName="title" label={t('compose.proposalTitle')} required />
      <TextAreaInput
        fieldName="description"
        label={t('compose.description')}
        hint={t('compose.markdown')}
        rows={6}
      />
      {hasOptions ? (
        <OptionsEditor editing={editing} />
      ) : (
        <>
          <h2>{t('proposal.actions')}</h2>
          <ActionList editing={editing} />
        </>
      )}
      <SplitOffer editing={editing} />
      {problem && <Notice tone="danger">{problem}</Notice>}
      <div className="page-head">
        <div className="grow">
          <DraftSize module={module} />
        </div>
        <button className="primary">{t('compose.preview')}</button>
      </div>
    </form>
  )
}

/** Apart from the editor, so that a pause in typing re-renders only this. */
function DraftSize({ module }: { module: ProposalModule }) {
  const settled = useSettledDraft()
  if (!settled) return null
  return <SizeMeter module={module} content={toContent(settled, proposalAdapterOf(module).hasOptions)} />
}
