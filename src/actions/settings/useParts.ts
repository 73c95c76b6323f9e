import { useWatch } from 'react-hook-form'
import { useTranslation } from 'react-i18next'
import type { InputProps } from '../../ui/inputs/useInput'

/**
 * For an input of a `wire.group`: its value, and the props of its parts, with strings from
 * `actions.settings`.
 */
export function useParts<Value>({ fieldName, disabled, label }: InputProps) {
  const { t } = useTranslation()
  const text = (name: string) => t(`actions.settings.${name}`)
  const part = (name: keyof Value & string): InputProps => ({
    fieldName: `${fieldName}.${name}`,
    label: name === 'kind' ? label : text(name),
    disabled,
    required: true,
  })
  return { value: useWatch({ name: fieldName }) as Value, part, text }
}
