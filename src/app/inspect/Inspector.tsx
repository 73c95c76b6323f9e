import { useId, useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { type MessageGroup, readMessages } from '../../core/cosmos/readMessages'
import { describeInputError } from '../../ui/describeInputError'
import { Disclosure } from '../../ui/Disclosure'
import { Markdown } from '../../ui/Markdown'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { ReviewedCards } from '../review/ReviewedCards'

/** A box to paste messages in, and their cards. */
export function Inspector() {
  const { t } = useTranslation()
  const id = useId()
  const [text, setText] = useState('')
  const { groups = [], error } = useMemo(() => read(text), [text])

  return (
    <>
      <div className="field">
        <label htmlFor={id}>{t('inspect.messages')}</label>
        <textarea
          id={id}
          className="mono"
          rows={10}
          spellCheck={false}
          aria-invalid={error !== undefined}
          aria-describedby={`${id}-hint`}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <span id={`${id}-hint`} className="field-note muted">
          {t('inspect.hint')}
        </span>
      </div>
      {error !== undefined && (
        <Notice tone="danger">
          <SafeText>{describeInputError(error, t)}</SafeText>
        </Notice>
      )}
      {groups.map(({ title, description, msgs }, index) => (
        <section key={index} className="stack tight">
          <h2>
            <SafeText>{title ?? t('proposal.actions')}</SafeText>
          </h2>
          {description && (
            <Disclosure summary={t('compose.description')}>
              <Markdown>{description}</Markdown>
            </Disclosure>
          )}
          {msgs.length === 0 && <p className="empty">{t('inspect.empty')}</p>}
          <ReviewedCards msgs={msgs} />
        </section>
      ))}
    </>
  )
}

function read(text: string): { groups?: MessageGroup[]; error?: unknown } {
  try {
    return text.trim() === '' ? {} : { groups: readMessages(text) }
  } catch (error) {
    return { error }
  }
}
