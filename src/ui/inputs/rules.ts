import { type Field, type FieldValues, get, type UseFormReturn } from 'react-hook-form'
import { isBlank } from '../validators'

type Form<Values extends FieldValues> = Pick<UseFormReturn<Values>, 'control' | 'getValues'>

/**
 * The names of the inputs that refuse their values, by the rules that they gave the form. The form's own `trigger`
 * cannot answer while a page closes, and would show errors in boxes that the author has not reached yet.
 */
export function failingFields<Values extends FieldValues>({ control, getValues }: Form<Values>): string[] {
  const values = getValues()
  function failingIn(fields: object | undefined, prefix: string): string[] {
    return Object.entries(fields ?? {}).flatMap(([key, field]: [string, Partial<Field> | undefined]) => {
      if (key === '_f') return []
      const name = prefix + key
      const fails = field?._f?.mount && refuses(field._f, get(values, name), values)
      return fails ? [name] : failingIn(field, `${name}.`)
    })
  }
  return failingIn(control._fields, '')
}

function refuses({ required, validate = {} }: Field['_f'], value: unknown, values: FieldValues): boolean {
  if ((typeof required === 'object' ? required.value : required) && isBlank(value)) return true
  try {
    return (typeof validate === 'function' ? [validate] : Object.values(validate))
      .map((check) => check(value, values))
      .some((result) => result === false || typeof result === 'string')
  } catch {
    return true
  }
}
