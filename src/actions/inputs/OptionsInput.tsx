import { SelectInput } from '../../ui/inputs/SelectInput'
import type { InputProps } from '../../ui/inputs/useInput'

/** A choice among `names`, each of which `text` turns into words. */
export function OptionsInput({
  names,
  text,
  ...props
}: InputProps & { names: string[]; text(name: string): string }) {
  return (
    <SelectInput {...props}>
      {names.map((name) => (
        <option key={name} value={name}>
          {text(name)}
        </option>
      ))}
    </SelectInput>
  )
}
