import { type FormEvent, useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import type { NameEntry } from '../../core/names/Name'
import { InputErrorMessage } from '../../ui/inputs/InputErrorMessage'

const BLANK = { address: '', name: '' }

type Props = {
  /** The entry to edit. Its address cannot be changed. */
  entry?: NameEntry
  button: string
  /** Gives the reason if the name is refused, and the form then keeps what was typed. */
  onSubmit(entry: NameEntry): Promise<string | undefined>
}

export function NameFields({ entry, button, onSubmit }: Props) {
  const { t } = useTranslation()
  const id = useId()
  const [typed, setTyped] = useState(entry ?? BLANK)
  const [message, setMessage] = useState<string>()

  async function save(event: FormEvent) {
    event.preventDefault()
    const refusal = await onSubmit(typed).catch(errorMessage)
    setMessage(refusal)
    if (refusal === undefined) setTyped(BLANK)
  }

  return (
    <form className="stack tight" onSubmit={(event) => void save(event)}>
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
        <button className="primary">{button}</button>
      </div>
      <InputErrorMessage error={{ message }} />
    </form>
  )
}
