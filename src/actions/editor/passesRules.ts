import { type Control, type Field, get } from 'react-hook-form'
import { isBlank } from '../../ui/validators'

type Input = { rules: Field['_f']; value: unknown }

/**
 * Whether the inputs under `name` accept their values. The form's own `trigger` would also show their errors,
 * in boxes that the author has not reached yet.
 */
export function passesRules(control: Pick<Control, '_fields' | '_formValues'>, name: string): boolean {
  const inputs = inputsUnder(get(control._fields, name), get(control._formValues, name))
  const shown = inputs.filter(({ rules }) => rules.mount)
  // A card that has crashed or left the page is judged by the inputs that it had.
  return (shown.length > 0 ? shown : inputs).every((input) => accepts(input, control._formValues))
}

function inputsUnder(node: unknown, value: unknown): Input[] {
  if (typeof node !== 'object' || node === null) return []
  const { _f: rules, ...children } = node as Partial<Field>
  const inner = Object.entries(children).flatMap(([key, child]) => inputsUnder(child, get(value, key)))
  return rules ? [{ rules, value }, ...inner] : inner
}

function accepts({ rules: { required, validate = {} }, value }: Input, values: object): boolean {
  if (required && isBlank(value)) return false
  const checks = typeof validate === 'function' ? [validate] : Object.values(validate)
  try {
    return checks
      .map((check) => check(value, values))
      .every((got) => got !== false && typeof got !== 'string')
  } catch {
    return false
  }
}
