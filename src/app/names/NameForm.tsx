import { type FormEvent, useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { NameEntry } from '../../core/names/Name'
import { addToAddressBook } from '../../state/names/addressBook'
import { InputErrorMessage } from '../../ui/inputs/InputErrorMessage'
import { describeRefusedEntry } from './describeRefusedEntry'

const BLANK = { address: '', name: '' }

/** Names `entry`'s address, or any address that is typed. */
export function NameForm({ entry, onSaved }: { entry?: NameEntry; onSaved?(): void }) {
  const { t } = useTranslation()
  const id = useId()
  const [typed, setTyped] = useState(entry ?? BLANK)
  const [message, setMessage] = useState<string>()

  function save(event: FormEvent) {
    event.preventDefault()
    const { isSaved, refused } = addToAddressBook([typed])
    if (refused[0]) return setMessage(describeRefusedEntry(refused[0], t))
    if (!isSaved) return setMessage(t('names.notSaved'))
    setMessage(undefined)
    setTyped(BLANK)
    onSaved?.()
  }

  return (
    <form className="stack tight" onSubmit={save}>
      <div className="field-row ends">
        {(entry ? (['name'] as const) : (['name', 'address'] as const)).map((field) => (
          <div key={field} className="field">
            <label htmlFor={id + field}>{t(`names.field.${field}`)}</label>
            <input
              id={id + field}
              type="text"
              className={field === 'address' ? 'mono' : undefined}
              spellCheck={false}
              value={typed[field]}
              onChange={({ target }) => setTyped({ ...typed, [field]: target.value })}
            />
          </div>
        ))}
        <button className="primary">{t('names.save')}</button>
      </div>
      <InputErrorMessage error={{ message }} />
    </form>
  )
}
