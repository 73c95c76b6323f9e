import { type FormEvent, useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useNavigate } from 'react-router'
import { InputErrorMessage } from '../../ui/inputs/InputErrorMessage'
import { findDaoPath } from './findDaoPath'

export function OpenDaoForm({ chains }: { chains: Parameters<typeof findDaoPath>[1] }) {
  const { t } = useTranslation()
  const navigate = useNavigate()
  const id = useId()
  const [text, setText] = useState('')
  const [message, setMessage] = useState<string>()

  function open(event: FormEvent) {
    event.preventDefault()
    const found = findDaoPath(text, chains)
    if ('path' in found) void navigate(found.path)
    else if ('fault' in found) setMessage(t(`validation.address.${found.fault.code}`))
    else setMessage(t('home.unknownPrefix', { prefix: found.unknownPrefix }))
  }

  return (
    <form className="field" onSubmit={open}>
      <label htmlFor={id}>{t('home.openLabel')}</label>
      <div className="with-unit">
        <input
          id={id}
          type="text"
          className="mono"
          spellCheck={false}
          aria-invalid={message !== undefined}
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
        <button className="primary">{t('home.open')}</button>
      </div>
      <InputErrorMessage error={{ message }} />
    </form>
  )
}
