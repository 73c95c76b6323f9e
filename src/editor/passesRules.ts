import { type Control, type Field, get } from 'react-hook-form'
import { isBlank } from '../ui/validators'

type Rules = Field['_f']

/**
 * Whether the inputs under `name` accept their values. The form's own `trigger` would also show their errors,
 * in boxes that the author has not reached yet.
 */
export function passesRules(control: Pick<Control, '_fields' | '_formValues'>, name: string): boolean {
  const all = rulesUnder(get(control._fields, name)).filter((rules) => rules.name.startsWith(name))
  const shown = all.filter(({ mount }) => mount)
  // A card that has crashed or left the page is judged by the inputs that it had.
  return (shown.length > 0 ? shown : all).every((rules) => accepts(rules, control._formValues))
}

function rulesUnder(node: unknown): Rules[] {
  if (typeof node !== 'object' || node === null) return []
  const { _f: rules, ...children } = node as Partial<Field>
  return [...(rules ? [rules] : []), ...Object.values(children).flatMap(rulesUnder)]
}

function accepts({ name, required, validate = {} }: Rules, values: object): boolean {
  const value: unknown = get(values, name)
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
