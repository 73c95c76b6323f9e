import { useDeferredValue, useState } from 'react'
import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { ProposalModule } from '../../core/daos/types'
import { FormProblem, useSubmit } from '../../editor/FormProblem'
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

type Props = { editing: Editing; hasUnadded: boolean; onPreview(): void }

export function DraftEditor({ editing, hasUnadded, onPreview }: Props) {
  const { t } = useTranslation()
  const { module } = editing
  const { problem, submit } = useSubmit()
  const [isAsking, setAsking] = useState(false)
  const { hasOptions } = proposalAdapterOf(module)

  function askOrPreview() {
    setAsking(hasUnadded)
    if (!hasUnadded) onPreview()
  }

  return (
    <form className="stack" noValidate onSubmit={submit(askOrPreview)}>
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
          <button type="button" className="link" onClick={submit(onPreview)}>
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

/** A separate component, so that a pause in typing re-renders only this and not the editor. */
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
