import { useId, useState } from 'react'
import { useFormContext } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { shortenAddress } from '../../core/cosmos/address'
import { revealInvisible } from '../../core/cosmos/invisible'
import { jsonAt, sameJson } from '../../core/cosmos/json'
import { useDisplay } from '../../ui/DisplayContext'
import type { ActionComponentProps } from '../../actionBase/types'
import { useActionForm } from '../../actionBase/useActionForm'

/** The parts of `label` are names, ids and addresses. `data` goes into the form. */
export type Choice<Data> = { label: string[]; data: Partial<Data> }

type Props<Data> = ActionComponentProps<Data> & {
  useChoices(data: Data): Choice<Data>[] | undefined
}

/** A shortcut that fills in fields from the chain, labelled by the action's string `pick`. */
export function ChoicePicker<Data>({ useChoices, ...props }: Props<Data>) {
  const { t } = useTranslation()
  const { setValue } = useFormContext()
  const { text } = useActionForm(props)
  const { nameOf } = useDisplay()
  const named = (part: string) => [nameOf(part), shortenAddress(part)].filter(Boolean).join(' ')
  const id = useId()
  // Keep the last choices while a pick starts another search, so that the list does not empty
  // while it has focus.
  const [atLastPick, setAtLastPick] = useState<Choice<Data>[]>()
  const choices = useChoices(props.data) ?? atLastPick
  const isCurrent = ({ data }: Choice<Data>) =>
    Object.entries(data).every(([name, value]) => sameJson(value, jsonAt(props.data, name)))

  function pick(index: number) {
    for (const [name, value] of Object.entries(choices?.[index]?.data ?? {})) {
      setValue(props.fieldNamePrefix + name, structuredClone(value), {
        shouldDirty: true,
        shouldValidate: true,
      })
    }
    setAtLastPick(choices)
  }

  return (
    <div className="field">
      <div className="field-head">
        <label htmlFor={id}>{text('pick')}</label>
      </div>
      <select
        id={id}
        value={choices?.findIndex(isCurrent) ?? -1}
        onChange={({ target }) => pick(Number(target.value))}
      >
        <option value={-1}>
          {t(!choices ? 'ui.loading' : choices.length > 0 ? 'editor.choose' : 'editor.noChoices')}
        </option>
        {choices?.map(({ label }, index) => (
          <option key={index} value={index}>
            {revealInvisible(label.filter(Boolean).map(named).join(' · '))}
          </option>
        ))}
      </select>
    </div>
  )
}
