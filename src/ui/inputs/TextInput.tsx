import { SafeText } from '../SafeText'
import { InputFrame } from './InputFrame'
import { TextBox } from './TextBox'
import { type InputProps, useInput } from './useInput'

export function TextInput(props: InputProps) {
  const input = useInput<string>(props)
  const value = String(input.value ?? '')
  return (
    <InputFrame {...props} input={input} text={() => <SafeText>{value}</SafeText>}>
      <input
        {...input.control}
        type="text"
        value={value}
        onChange={(event) => input.setValue(event.target.value)}
      />
    </InputFrame>
  )
}

export function TextAreaInput({ rows = 4, ...props }: InputProps & { rows?: number }) {
  const input = useInput<string>(props)
  const value = String(input.value ?? '')
  return (
    <InputFrame {...props} input={input} text={() => <SafeText>{value}</SafeText>}>
      <TextBox {...input.control} rows={rows} value={value} onText={input.setValue} />
    </InputFrame>
  )
}
