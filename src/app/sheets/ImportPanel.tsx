import { useDeferredValue, useId, useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { LimitError, LIMITS } from '../../core/cosmos/limits'
import { SafeText } from '../../ui/SafeText'
import type { Editing } from '../compose/draftForm'
import { FileButton } from '../files/FileButton'
import { RefusalNotice } from '../files/RefusalNotice'
import { Boundary } from '../shell/Boundary'
import { AddMessages } from './AddMessages'
import { PaymentsReview } from './PaymentsReview'
import { type Imported, readImportFile, readImportText } from './readImport'
import './sheets.css'

type Props = { editing: Editing; text: string; onText(text: string): void; onAdd(msgs: CosmosMsg[]): void }
type Outcome = Imported | { error: unknown }

/** Takes a file or pasted text, and shows what it would add. */
export default function ImportPanel({ editing, text, onText, onAdd }: Props) {
  const { t } = useTranslation()
  const id = useId()
  const [file, setFile] = useState<{ name: string; outcome: Outcome }>()
  const [isTooLong, setTooLong] = useState(false)
  const deferred = useDeferredValue(text)
  const pasted = useMemo(() => readPasted(deferred), [deferred])
  const outcome = file?.outcome ?? pasted

  async function openFile(chosen: File) {
    setFile({
      name: chosen.name,
      outcome: await readImportFile(chosen).catch((error: unknown) => ({ error })),
    })
  }

  function enter(typed: string) {
    const fits = typed.length <= LIMITS.textCharacters
    setTooLong(!fits)
    setFile(undefined)
    if (fits) onText(typed)
  }

  return (
    <section className="panel" aria-label={t('payments.region')}>
      <div className="meta">
        <FileButton
          label={t('payments.file')}
          accept=".csv,.tsv,.txt,.xlsx,.json"
          onFile={(chosen) => void openFile(chosen)}
        />
        {file ? <SafeText>{t('payments.fromFile', { name: file.name })}</SafeText> : t('payments.fileHint')}
      </div>
      <div className="field">
        <label htmlFor={id}>{t('payments.paste')}</label>
        <textarea
          id={id}
          className="mono"
          rows={5}
          wrap="off"
          spellCheck={false}
          aria-describedby={`${id}-hint`}
          value={text}
          onChange={({ target }) => enter(target.value)}
        />
        <span id={`${id}-hint`} className="field-note muted">
          {t('payments.pasteHint')}
        </span>
      </div>
      {isTooLong && <RefusalNotice error={new LimitError('textCharacters')} />}
      {outcome && 'error' in outcome && <RefusalNotice error={outcome.error} />}
      {outcome && 'msgs' in outcome && (
        <AddMessages kind="messages" msgs={outcome.msgs} editing={editing} onAdd={onAdd} />
      )}
      {outcome && 'tables' in outcome && (
        <Boundary>
          <PaymentsReview tables={outcome.tables} editing={editing} onAdd={onAdd} />
        </Boundary>
      )}
    </section>
  )
}

function readPasted(text: string): Outcome | undefined {
  try {
    return text.trim() === '' ? undefined : readImportText(text)
  } catch (error) {
    return { error }
  }
}
