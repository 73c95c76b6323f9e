import type { TFunction } from 'i18next'
import type { Facts } from '../Review'
import type { Step } from '../steps/Step'
import type { Severity, WarningCheck } from './WarningCheck'

/** The values for the string `review.warnings.<code>`, or for `<code>_<context>`. */
export type Details = { context?: string; position?: number } & Record<string, string | number | undefined>

export function defineCheck(
  code: string,
  severity: Severity,
  find: (facts: Facts, t: TFunction) => Details[],
): WarningCheck {
  return {
    code,
    severity,
    find: (facts, t) =>
      find(facts, t).map(({ position, context, ...replace }) => ({
        position,
        text: t(`review.warnings.${code}`, { context, replace }),
      })),
  }
}

/** A check that looks at one message at a time, at every depth. */
export function stepCheck(
  code: string,
  severity: Severity,
  test: (step: Step, facts: Facts) => Details | undefined | false,
): WarningCheck {
  return defineCheck(code, severity, (facts) =>
    facts.steps.flatMap((step) => {
      const details = test(step, facts)
      return details ? [{ ...details, position: step.position }] : []
    }),
  )
}
