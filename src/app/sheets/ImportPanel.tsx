import { useDeferredValue, useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { LimitError, LIMITS } from '../../core/cosmos/limits'
import type { DraftAction } from '../../core/read/fieldValues'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import type { Editing } from '../compose/draftForm'
import { FileButton } from '../files/FileButton'
import { RefusalNotice } from '../files/RefusalNotice'
import { AddMessages } from './AddMessages'
import { InputReview } from './InputReview'
import './sheets.css'
import type { ImportBox } from './useImportBox'

type Props = { editing: Editing; option?: number; box: ImportBox; onAdd(actions: DraftAction[]): void }

/** Takes a file or pasted text, and shows what it would add. */
export default function ImportPanel({ box, ...adding }: Props) {
  const { t } = useTranslation()
  const id = useId()
  const { file, text } = box
  const [isTooLong, setTooLong] = useState(false)
  const deferred = useDeferredValue(text)

  function enter(typed: string) {
    const fits = typed.length <= LIMITS.textCharacters
    setTooLong(!fits)
    if (fits) box.paste(typed)
  }

  return (
    <section className="panel" aria-label={t('payments.region')}>
      <div className="meta">
        <FileButton label={t('payments.file')} onFile={box.choose} />
        <span className="grow">
          {file ? <SafeText>{t('payments.fromFile', { name: file.name })}</SafeText> : t('payments.fileHint')}
        </span>
        {box.isPending && (
          <button type="button" className="link" onClick={box.clear}>
            {t('payments.discard')}
          </button>
        )}
      </div>
      <div className="field">
        <label htmlFor={id}>{t('payments.paste')}</label>
        <textarea
          id={id}
          className="mono"
          rows={5}
          wrap="off"
          spellCheck={false}
          autoFocus={box.wantsFocus}
          aria-describedby={`${id}-hint`}
          value={text}
          onChange={({ target }) => enter(target.value)}
        />
        <span id={`${id}-hint`} className="field-note muted">
          {t('payments.pasteHint')}
        </span>
      </div>
      {box.lost && (
        <Notice tone="warning">
          <SafeText>{t('payments.fileLost', { name: box.lost })}</SafeText>
        </Notice>
      )}
      {isTooLong && <RefusalNotice error={new LimitError('textCharacters')} />}
      {(file || deferred.trim() !== '') && (
        <InputReview source={file ?? deferred}>
          {(reviewed) => (
            <AddMessages {...adding} {...reviewed} isHeld={reviewed.isHeld || deferred !== text} />
          )}
        </InputReview>
      )}
    </section>
  )
}
