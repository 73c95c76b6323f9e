import { type ReactNode, useMemo } from 'react'
import {
  type FieldValues,
  FormProvider,
  type RegisterOptions,
  type UseFormRegister,
  type UseFormReturn,
} from 'react-hook-form'
import { type Rule, rulesOf } from '../ui/inputs/rules'
import { isBlank } from '../ui/validators'

/** A `FormProvider` that also makes known the rules of boxes which a plugin binds itself, with `register`. */
export function RuledForm<Values extends FieldValues>({
  form,
  children,
}: {
  form: UseFormReturn<Values>
  children: ReactNode
}) {
  const { control, register, getValues } = form
  const ruledRegister = useMemo(
    (): UseFormRegister<Values> => (name, options) => {
      const bound = register(name, options)
      const rule: Rule = {
        name,
        check: (value) => accepts((options ?? {}) as RegisterOptions, value, getValues()),
      }
      const ref = (box: unknown) => {
        bound.ref(box)
        rulesOf(control)[box ? 'add' : 'delete'](rule)
      }
      return { ...bound, ref }
    },
    [control, register, getValues],
  )
  return (
    <FormProvider {...form} register={ruledRegister}>
      {children}
    </FormProvider>
  )
}

function accepts({ required, validate = {} }: RegisterOptions, value: unknown, values: FieldValues): boolean {
  const checks = typeof validate === 'function' ? [validate] : Object.values(validate)
  const results = checks.map((check) => check(value, values))
  return (
    !(required && isBlank(value)) && results.every((result) => result !== false && typeof result !== 'string')
  )
}
