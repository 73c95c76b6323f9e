import { useEffect, useRef } from 'react'
import { type FieldValues, get, useFormContext, type UseFormReturn } from 'react-hook-form'

/** Gives a string or false where it refuses the value. */
export type Rule = { name: string; check(value: unknown): unknown }

const byForm = new WeakMap<object, Set<Rule>>()

/** The rules of the inputs that a form has on the page. `control` only names the form. */
export function rulesOf(control: object): Set<Rule> {
  const rules = byForm.get(control) ?? new Set()
  byForm.set(control, rules)
  return rules
}

/** Makes an input's rule known for as long as the input is on the page. */
export function useRule(name: string, check: Rule['check']): void {
  const { control } = useFormContext()
  const latest = useRef(check)
  latest.current = check
  useEffect(() => {
    const rule: Rule = { name, check: (value) => latest.current(value) }
    rulesOf(control).add(rule)
    return () => void rulesOf(control).delete(rule)
  }, [control, name])
}

/**
 * The names of the inputs that refuse their values. The form's own `trigger` cannot answer while a page closes, and
 * would show errors in boxes that the author has not reached yet.
 */
export function failingFields<Values extends FieldValues>(
  form: Pick<UseFormReturn<Values>, 'control' | 'getValues'>,
): string[] {
  const values = form.getValues()
  return [...rulesOf(form.control)]
    .filter((rule) => refuses(rule, get(values, rule.name)))
    .map(({ name }) => name)
}

function refuses({ check }: Rule, value: unknown): boolean {
  try {
    const result = check(value)
    return result === false || typeof result === 'string'
  } catch {
    return true
  }
}
