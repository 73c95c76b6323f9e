import { useId } from 'react'
import { useTranslation } from 'react-i18next'
import { revealInvisible } from '../../core/cosmos/invisible'

type Props<T> = { label: string; options: [value: T, text: string][]; value?: T; onChange(value: T): void }

/** A select that starts with nothing chosen. */
export function Choice<T extends string>({ label, options, value, onChange }: Props<T>) {
  const { t } = useTranslation()
  const id = useId()
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value ?? ''} onChange={({ target }) => onChange(target.value as T)}>
        {value === undefined && <option value="">{t('payments.choose')}</option>}
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {revealInvisible(text)}
          </option>
        ))}
      </select>
    </div>
  )
}
