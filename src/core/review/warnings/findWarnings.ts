import type { TFunction } from 'i18next'
import type { Facts } from '../Review'
import { CONTROL_CHECKS } from './control'
import { EXECUTION_CHECKS } from './execution'
import { GOVERNANCE_CHECKS } from './governance'
import { RECIPIENT_CHECKS } from './recipients'
import { registeredChecks } from './registry'
import { TIMEOUT_CHECKS } from './timeouts'
import { TREASURY_CHECKS } from './treasury'
import type { Severity, Warning, WarningCheck } from './WarningCheck'

export const BUILT_IN_CHECKS: WarningCheck[] = [
  ...EXECUTION_CHECKS,
  ...GOVERNANCE_CHECKS,
  ...CONTROL_CHECKS,
  ...RECIPIENT_CHECKS,
  ...TREASURY_CHECKS,
  ...TIMEOUT_CHECKS,
]

const SEVERITIES: Severity[] = ['danger', 'warning', 'info']

/** Runs every check, and gives the gravest warnings first. A check that throws is reported and skipped. */
export function findWarnings(facts: Facts, t: TFunction): Warning[] {
  const sources = [{ source: 'Docket', checks: BUILT_IN_CHECKS }, ...registeredChecks()]
  return sources
    .flatMap(({ source, checks }) => checks.flatMap((check) => runCheck(source, check, facts, t)))
    .sort((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
}

function runCheck(source: string, check: WarningCheck, facts: Facts, t: TFunction): Warning[] {
  const { code, severity } = check
  try {
    return check.find(facts, t).map(({ position, text }) => {
      // A warning about a message that is not there would have no card to appear on.
      const isPlaced = position !== undefined && facts.msgs[position] !== undefined
      return { code, severity, text: String(text), position: isPlaced ? position : undefined }
    })
  } catch (error) {
    console.error(`The check "${code}" of ${source} threw`, error)
    return []
  }
}
