import { useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { isJsonObject } from '../../core/cosmos/json'
import { Notice } from '../../ui/Notice'
import { type MessageKind, parseSchemaFile, readSchema } from './model/readSchema'
import { rememberSchema, useRememberedSchemas } from './remembered'
import './schemas.css'

type Outcome = { tone: 'success' | 'warning' | 'danger'; text: string }

/** Takes a schema by upload or paste, and remembers it for all code with this checksum. */
export default function SchemaLoader({ checksum, kind }: { checksum?: string; kind: MessageKind }) {
  const { t } = useTranslation()
  const id = useId()
  const remembered = useRememberedSchemas()
  const [pasted, setPasted] = useState('')
  const [outcome, setOutcome] = useState<Outcome>()
  if (!checksum)
    return <p className="muted">{t(kind === 'execute' ? 'schemas.needsContract' : 'schemas.needsCode')}</p>
  const earlier = remembered[checksum]

  const take = async (parse: () => unknown) => {
    try {
      const { file, name } = readSchema(await parse())
      // Files for single messages are merged with the earlier ones. A file that names its contract replaces
      // the whole schema.
      const isStored = rememberSchema(
        checksum,
        !name && isJsonObject(earlier) ? { ...earlier, ...file } : file,
      )
      setOutcome(
        isStored
          ? { tone: 'success', text: t('schemas.remembered') }
          : { tone: 'warning', text: t('schemas.notStored') },
      )
    } catch (error) {
      setOutcome({ tone: 'danger', text: errorMessage(error) })
    }
  }

  const forget = () => {
    rememberSchema(checksum)
    setOutcome(undefined)
  }

  return (
    <div className="schema-fields schema-panel">
      <div className="field">
        <label htmlFor={`${id}-files`}>{t('schemas.files')}</label>
        <input
          id={`${id}-files`}
          type="file"
          accept=".json,application/json"
          multiple
          onChange={({ target }) => {
            const files = [...(target.files ?? [])]
            if (files.length > 0) void take(() => Promise.all(files.map(parseUpload)))
            // Clear the input, or choosing the same file again after correcting it would do nothing.
            target.value = ''
          }}
        />
        <div className="field-note muted">{t('schemas.filesHint')}</div>
      </div>
      <div className="field">
        <label htmlFor={`${id}-text`}>{t('schemas.paste')}</label>
        <textarea
          id={`${id}-text`}
          className="mono"
          rows={3}
          spellCheck={false}
          value={pasted}
          onChange={(event) => setPasted(event.target.value)}
        />
      </div>
      <div className="buttons">
        <button
          type="button"
          disabled={pasted.trim() === ''}
          onClick={() => void take(() => parseSchemaFile(t('schemas.pastedText'), pasted))}
        >
          {t('schemas.usePasted')}
        </button>
        {earlier && (
          <button type="button" onClick={forget}>
            {t('schemas.forget')}
          </button>
        )}
      </div>
      {outcome && <Notice tone={outcome.tone}>{outcome.text}</Notice>}
    </div>
  )
}

async function parseUpload(file: File): Promise<unknown> {
  return parseSchemaFile(file.name, new Uint8Array(await file.arrayBuffer()))
}
