import { Children, isValidElement, type ReactNode } from 'react'
import { SafeText } from '../SafeText'
import { changeToken } from './changeToken'
import { InputFrame } from './InputFrame'
import { type InputProps, useInput } from './useInput'

type OptionProps = { value?: string | number; children?: ReactNode }

/** A choice among the `<option>` elements given as children. */
export function SelectInput({ children, ...props }: InputProps & { children: ReactNode }) {
  const input = useInput<string>(props)
  const value = String(input.value ?? '')
  const chosen = Children.toArray(children)
    .filter((child) => isValidElement<OptionProps>(child))
    .find((option) => String(option.props.value ?? option.props.children) === value)
  return (
    <InputFrame {...props} input={input} text={() => chosen?.props.children ?? <SafeText>{value}</SafeText>}>
      <select
        {...input.control}
        value={value}
        onChange={({ target }) => changeToken(() => input.setValue(target.value))}
      >
        {/* Without this, a value that is not on offer would look like the first option. */}
        {!chosen && <option value={value}>{value}</option>}
        {children}
      </select>
    </InputFrame>
  )
}
