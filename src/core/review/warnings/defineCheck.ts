import type { Step } from '../../read/Step'
import type { Facts } from '../Review'
import type { Param, Params, Severity, Warning } from './WarningCheck'

/** The values for the string `review.warnings.<code>`, and the message concerned. */
export type Details = { context?: string; path?: number[] } & Record<string, Param | number[] | undefined>

/** One of Docket's own checks: a pure function from facts to warnings. */
export type Check = { code: string; find(facts: Facts): Warning[] }

export function defineCheck(code: string, severity: Severity, find: (facts: Facts) => Details[]): Check {
  return {
    code,
    find: (facts) =>
      find(facts).map(({ path = [], ...params }) => ({ code, severity, path, params: params as Params })),
  }
}

/** A check that looks at one message at a time, at every depth. */
export function stepCheck(
  code: string,
  severity: Severity,
  test: (step: Step, facts: Facts) => Details | undefined | false,
): Check {
  return defineCheck(code, severity, (facts) =>
    facts.steps.flatMap((step) => {
      const details = test(step, facts)
      return details ? [{ ...details, path: step.path }] : []
    }),
  )
}
