import { useDeferredValue, useState } from 'react'
import { useFormContext, useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { ProposalContent, ProposalOption } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { FormProblem, useProblem } from '../../editor/FormProblem'
import { UndoButtons } from '../../editor/history/UndoButtons'
import { Disclosure } from '../../ui/Disclosure'
import { TextAreaInput, TextInput } from '../../ui/inputs/TextInput'
import { Markdown } from '../../ui/Markdown'
import { Notice } from '../../ui/Notice'
import { SplitOffer } from '../drafts/SplitOffer'
import { ActionList } from './ActionList'
import type { DraftForm, Editing } from './draftForm'
import { toContent } from './encodeForm'
import { OptionsEditor } from './OptionsEditor'
import { useSettledDraft } from './SettledDraft'
import { SizeMeter } from './SizeMeter'

type Props = { editing: Editing; hasUnadded: boolean; onPreview(content: ProposalContent): void }

export function DraftEditor({ editing, hasUnadded, onPreview }: Props) {
  const { t } = useTranslation()
  const { module, encoder } = editing
  const form = useFormContext<DraftForm>()
  const [problem, setProblem] = useProblem()
  const [isAsking, setAsking] = useState(false)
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

  function askOrPreview(values: DraftForm) {
    setAsking(hasUnadded)
    if (!hasUnadded) preview(values)
  }

  return (
    <form className="stack" noValidate onSubmit={form.handleSubmit(askOrPreview)}>
      <TextInput fieldName="title" label={t('compose.proposalTitle')} required />
      <TextAreaInput
        fieldName="description"
        label={t('compose.description')}
        hint={t('compose.markdown')}
        rows={6}
      />
      <Disclosure summary={t('compose.showFormatted')}>
        <FormattedDescription />
      </Disclosure>
      <div className="panel-head">
        <h2>{t(hasOptions ? 'compose.options' : 'proposal.actions')}</h2>
        <UndoButtons />
      </div>
      {hasOptions ? <OptionsEditor editing={editing} /> : <ActionList editing={editing} />}
      <SplitOffer editing={editing} />
      <FormProblem problem={problem} />
      {isAsking && hasUnadded && (
        <Notice tone="warning" code="importNotAdded">
          {t('compose.notAdded')}{' '}
          <button type="button" className="link" onClick={() => void form.handleSubmit(preview)()}>
            {t('compose.previewWithout')}
          </button>
        </Notice>
      )}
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

function FormattedDescription() {
  const text = useDeferredValue(useWatch<DraftForm, 'description'>({ name: 'description' }))
  return (
    <div className="panel">
      <Markdown>{text}</Markdown>
    </div>
  )
}
