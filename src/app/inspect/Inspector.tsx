import { useEffect, useId, useMemo, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useSearchParams } from 'react-router'
import { useRecoilValue } from 'recoil'
import { useActionOptions } from '../../actionBase/useActions'
import type { InputScope, MessageGroup } from '../../core/formats/Input'
import { connectionAtom } from '../../state/connection'
import { Disclosure } from '../../ui/Disclosure'
import { Markdown } from '../../ui/Markdown'
import { SafeText } from '../../ui/SafeText'
import { useTabFile, useTabText } from '../drafts/useTabText'
import { FileButton } from '../files/FileButton'
import { ReviewedCards } from '../review/ReviewedCards'
import { InputReview } from '../sheets/InputReview'
import { ProposeInspected } from './ProposeInspected'

/** A box to paste messages in, and their cards. */
export function Inspector() {
  const { t } = useTranslation()
  const id = useId()
  const { chain, sender } = useInputScope()
  const key = `inspect/${encodeURIComponent(chain.chainId)}/${sender}`
  const [params, setParams] = useSearchParams()
  const prefill = params.get('prefill')
  const [text, setText] = useTabText(key)
  const { file, lost, choose: setFile } = useTabFile(key)
  const [isRefused, setRefused] = useState(false)
  useEffect(() => {
    if (prefill === null) return
    setText(prefill.startsWith('{') ? prefill : prefill.replaceAll(' ', '+'))
    setFile(undefined)
    setParams({}, { replace: true })
  }, [prefill, setParams, setText, setFile])
  const source = file ?? (text.trim() === '' ? undefined : text)

  return (
    <>
      <div className="field">
        <label htmlFor={id}>{t('inspect.messages')}</label>
        <textarea
          id={id}
          className="mono"
          rows={10}
          spellCheck={false}
          aria-invalid={isRefused && source === text}
          aria-describedby={`${id}-hint`}
          value={text}
          onChange={(event) => {
            setText(event.target.value)
            setFile(undefined)
          }}
        />
        <span id={`${id}-hint`} className="field-note muted">
          {t('inspect.hint')}
        </span>
      </div>
      <div className="meta">
        <FileButton label={t('payments.file')} onFile={setFile} />
        {file && <SafeText>{t('payments.fromFile', { name: file.name })}</SafeText>}
        {lost && <SafeText>{t('payments.fileLost', { name: lost })}</SafeText>}
      </div>
      {source && (
        <InputReview source={source} onRefused={setRefused}>
          {(reviewed) => (
            <>
              {reviewed.groups.map((group, index) => (
                <Group key={index} {...group} />
              ))}
              {sender && <ProposeInspected {...reviewed} home={{ chainId: chain.chainId, dao: sender }} />}
            </>
          )}
        </InputReview>
      )}
    </>
  )
}

function Group({ title, description, msgs }: MessageGroup) {
  const { t } = useTranslation()
  return (
    <section className="stack tight">
      <h2>
        <SafeText>{title || t('proposal.actions')}</SafeText>
      </h2>
      {description && (
        <Disclosure summary={t('compose.description')}>
          <Markdown>{description}</Markdown>
        </Disclosure>
      )}
      {msgs.length === 0 && <p className="empty">{t('inspect.empty')}</p>}
      <ReviewedCards msgs={msgs} />
    </section>
  )
}

/** The chain, and whoever sends the actions of the surrounding page. */
function useInputScope(): InputScope {
  const { chain, rpc } = useRecoilValue(connectionAtom)
  const { address } = useActionOptions()
  return useMemo(() => ({ chain, rpc, sender: address }), [chain, rpc, address])
}
