import { type Field, type FieldValues, get, type UseFormReturn, type ValidationRule } from 'react-hook-form'
import { isBlank } from '../validators'

type Form<Values extends FieldValues> = Pick<UseFormReturn<Values>, 'control' | 'getValues'>

/**
 * The names of the inputs that refuse their values, by the rules that they gave the form. The
 * form's own `trigger` cannot answer while a page closes, and would show errors in boxes that
 * the author has not reached yet.
 */
export function failingFields<Values extends FieldValues>({ control, getValues }: Form<Values>): string[] {
  const values = getValues()
  function failingIn(fields: object | undefined, prefix: string): string[] {
    return Object.entries(fields ?? {}).flatMap(([key, field]: [string, Partial<Field> | undefined]) => {
      if (key === '_f') return []
      const name = prefix + key
      const fails =
        field?._f?.mount &&
        refuses(field._f, get(values, name), values, () => control.getFieldState(name as never).invalid)
      return fails ? [name] : failingIn(field, `${name}.`)
    })
  }
  return failingIn(control._fields, '')
}

function refuses(rules: Field['_f'], value: unknown, values: FieldValues, didFail: () => boolean): boolean {
  const { validate = {} } = rules
  if (breaksBuiltInRule(rules, value)) return true
  try {
    return (typeof validate === 'function' ? [validate] : Object.values(validate)).some((check) => {
      const result = check(value, values)
      if (!(result instanceof Promise)) return result === false || typeof result === 'string'
      // An asynchronous rule cannot be awaited here, so use the result that it last gave the form.
      result.catch(() => undefined)
      return didFail()
    })
  } catch {
    return true
  }
}

/** Applies react-hook-form's built-in rules, since it does not export its own test of them. */
function breaksBuiltInRule(rules: Field['_f'], value: unknown): boolean {
  const isEmpty = isBlank(value) || value === false || (Array.isArray(value) && value.length === 0)
  if (isEmpty) return Boolean(limitOf(rules.required))
  // A limit is a number or a date.
  const rank = (one: unknown) => (Number.isNaN(Number(one)) ? Date.parse(String(one)) : Number(one))
  const length = typeof value === 'string' || Array.isArray(value) ? value.length : NaN
  const pattern = rules.pattern instanceof RegExp ? rules.pattern : rules.pattern?.value
  return (
    rank(value) < rank(limitOf(rules.min)) ||
    rank(value) > rank(limitOf(rules.max)) ||
    length < Number(limitOf(rules.minLength)) ||
    length > Number(limitOf(rules.maxLength)) ||
    (typeof value === 'string' && pattern !== undefined && !value.match(pattern))
  )
}

const limitOf = (rule?: ValidationRule<boolean | number | string>) =>
  (typeof rule === 'object' ? rule?.value : rule) ?? undefined
