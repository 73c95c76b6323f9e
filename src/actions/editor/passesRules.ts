import { type Control, type Field, get } from 'react-hook-form'
import { isBlank } from '../../ui/validators'

/**
 * Whether the inputs under `name` accept their values. The form's own `trigger` would also show their errors,
 * in boxes that the author has not reached yet.
 */
export function passesRules(control: Pick<Control, '_fields' | '_formValues'>, name: string): boolean {
  function passes(node: unknown, value: unknown): boolean {
    if (typeof node !== 'object' || node === null) return true
    const { _f: rules, ...children } = node as Partial<Field>
    if (rules?.mount && !accepts(rules, value, control._formValues)) return false
    return Object.entries(children).every(([key, child]) => passes(child, get(value, key)))
  }
  return passes(get(control._fields, name), get(control._formValues, name))
}

function accepts({ required, validate = {} }: Field['_f'], value: unknown, values: object): boolean {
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
