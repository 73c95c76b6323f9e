import { useTranslation } from 'react-i18next'
import { InputFrame } from './InputFrame'
import { type InputProps, useInput } from './useInput'

/** A yes or no. `readOnly` is DAO DAO's name for `disabled` on this input. */
export function FormSwitch({ readOnly, ...rest }: InputProps & { readOnly?: boolean }) {
  const { t } = useTranslation()
  const props = { ...rest, required: false, disabled: rest.disabled || readOnly }
  const input = useInput<boolean>(props)
  return (
    <InputFrame {...props} input={input} text={() => t(input.value ? 'ui.yes' : 'ui.no')}>
      <input
        {...input.control}
        type="checkbox"
        checked={input.value === true}
        onChange={(event) => input.setValue(event.target.checked)}
      />
    </InputFrame>
  )
}
