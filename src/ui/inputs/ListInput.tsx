import type { ReactNode } from 'react'
import { useFieldArray } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import { Fact } from '../Fact'
import { useShown } from '../Shown'
import type { InputProps } from './useInput'

/** `field` gives the props of an input for one of the row's fields. */
export type ListRow = { index: number; field: (name: string) => InputProps; moveTo: (index: number) => void }

type Props = Pick<InputProps, 'fieldName' | 'label' | 'disabled'> & {
  addLabel: string
  newRow: object
  children: (row: ListRow) => ReactNode
}

/** A list of rows, each an object, that can be added and removed. */
export function ListInput({ fieldName, label, disabled, addLabel, newRow, children }: Props) {
  const { t } = useTranslation()
  const { fields, append, remove, move } = useFieldArray({ name: fieldName, keyName: 'rowKey' })
  // Only an empty list counts as shown here. Otherwise each row's inputs report their own fields.
  useShown(...(fields.length === 0 ? [fieldName] : []))
  const row = (index: number) =>
    children({
      index,
      field: (name) => ({ fieldName: `${fieldName}.${index}.${name}`, disabled, required: true }),
      moveTo: (target) => move(index, target),
    })

  if (disabled) {
    return (
      <Fact label={label}>
        {fields.length === 0 && <em className="muted">{t('ui.none')}</em>}
        {fields.map(({ rowKey }, index) => (
          <div key={rowKey} className="list-row">
            {row(index)}
          </div>
        ))}
      </Fact>
    )
  }

  return (
    <fieldset className="list-input">
      <legend>{label}</legend>
      {fields.map(({ rowKey }, index) => (
        <div key={rowKey} className="list-row">
          {row(index)}
          <button type="button" className="quiet" onClick={() => remove(index)}>
            {t('ui.removeRow')}
          </button>
        </div>
      ))}
      <button type="button" onClick={() => append(newRow)}>
        {addLabel}
      </button>
    </fieldset>
  )
}
