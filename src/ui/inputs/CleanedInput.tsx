import type { ComponentProps, ReactNode } from 'react'
import { SafeText } from '../SafeText'
import type { Validator } from '../validators'
import { changeToken } from './changeToken'
import { InputFrame } from './InputFrame'
import { type InputProps, useInput } from './useInput'
import { useTypedText } from './useTypedText'

type Props = InputProps & {
  /**
   * Turns the typed text into the stored value. Text that it cannot read must pass through,
   * for `check` to refuse.
   */
  clean: (text: string) => string | number
  check: Validator
  show?: (value: string) => ReactNode
  box?: ComponentProps<'input'>
  after?: ReactNode
}

/** A one-line box that keeps what was typed while the form holds a cleaned-up value. */
export function CleanedInput({ clean, check, show, box, after, ...props }: Props) {
  const input = useInput<string | number>(props, check)
  const [text, setText] = useTypedText(input.value, (value) => String(value ?? ''))
  return (
    <InputFrame {...props} input={input} text={() => show?.(text) ?? <SafeText>{text}</SafeText>}>
      <input
        {...input.control}
        type="text"
        autoComplete="off"
        spellCheck={false}
        {...box}
        value={text}
        onChange={({ target }) => {
          const value = clean(target.value)
          setText(target.value, value)
          changeToken(() => input.setValue(value))
        }}
      />
      {after}
    </InputFrame>
  )
}
