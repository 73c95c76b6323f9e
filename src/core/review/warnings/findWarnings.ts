import type { Gap } from '../../chain/gaps'
import { errorMessage } from '../../cosmos/errorMessage'
import { shortened } from '../../cosmos/invisible'
import { HISTORY_CHECKS } from './history'
import type { Facts } from '../Review'
import { WORD_CHECKS } from './words'
import { CHAIN_CHECKS } from './chain'
import { CHAIN_GOVERNANCE_CHECKS } from './chainGovernance'
import { CONTROL_CHECKS } from './control'
import type { Check } from './defineCheck'
import { EXECUTION_CHECKS } from './execution'
import { GRANT_CHECKS } from './grants'
import { MALFORMED_CHECKS } from './malformed'
import { MIGRATION_CHECKS } from './migration'
import { POWER_CHECKS } from './power'
import { RECIPIENT_CHECKS } from './recipients'
import { RULE_CHECKS } from './rules'
import { TIMEOUT_CHECKS } from './timeouts'
import { TREASURY_CHECKS } from './treasury'
import { UNDOES_LATER_CHANGE, UNDOES_RECENT_CHANGE } from './undone'
import {
  type Finding,
  gravestFirst,
  type PluggedChecks,
  type Warning,
  type WarningCheck,
} from './WarningCheck'

/**
 * To add a warning, write a `defineCheck` in one of these lists, and the string
 * `review.warnings.<code>`. Warnings that need a run's storage come from
 * `../rehearsed/rehearsalWarnings.ts`, and those of packets from `core/abroad`.
 */
export const BUILT_IN_CHECKS: Check[] = [
  ...EXECUTION_CHECKS,
  ...RULE_CHECKS,
  ...POWER_CHECKS,
  ...CONTROL_CHECKS,
  ...MIGRATION_CHECKS,
  ...GRANT_CHECKS,
  ...MALFORMED_CHECKS,
  ...RECIPIENT_CHECKS,
  ...TREASURY_CHECKS,
  ...HISTORY_CHECKS,
  ...WORD_CHECKS,
  ...TIMEOUT_CHECKS,
  ...CHAIN_CHECKS,
  ...CHAIN_GOVERNANCE_CHECKS,
  UNDOES_LATER_CHANGE,
  UNDOES_RECENT_CHANGE,
]

/** The most findings that are shown from one check of a plugin. Drawing a million would freeze the page. */
const MOST_FINDINGS = 100
const LONGEST_FINDING = 2000

/** Runs every check, and gives the gravest warnings first. A check that throws is a gap. */
export function findWarnings(facts: Facts, plugged?: PluggedChecks): { warnings: Warning[]; gaps: Gap[] } {
  const gaps = (plugged?.sources ?? []).flatMap(({ source, failure }): Gap[] =>
    failure === undefined ? [] : [{ code: 'plugin', subject: source, reason: failure }],
  )
  const attempt = (subject: string, find: () => Warning[]) => {
    try {
      return find()
    } catch (error) {
      gaps.push({ code: 'check', subject, reason: errorMessage(error) })
      return []
    }
  }
  const own = BUILT_IN_CHECKS.flatMap(({ code, find }) => attempt(code, () => find(facts)))
  const others = plugged?.sources.flatMap(({ source, checks }) =>
    checks.flatMap((check) => attempt(`${source}: ${check.code}`, () => runPlugged(check, facts, plugged))),
  )
  return { warnings: gravestFirst([...own, ...(others ?? [])]), gaps }
}

function runPlugged(check: WarningCheck, facts: Facts, { t }: PluggedChecks): Warning[] {
  const { code, severity } = check
  const found = check.find(facts, t)
  if (!Array.isArray(found)) throw new Error('"find" must give a list, and cannot be asynchronous')
  const rest = found.length - MOST_FINDINGS
  const more: Finding[] = rest > 0 ? [{ text: t('review.moreWarnings', { count: rest }) }] : []
  return [...found.slice(0, MOST_FINDINGS), ...more].map(({ position, text }) => {
    // A warning about a message that is not there would have no card to appear on.
    const isPlaced = position !== undefined && facts.msgs[position] !== undefined
    return {
      code,
      severity,
      path: isPlaced ? [position] : [],
      params: { text: shortened(String(text), LONGEST_FINDING) },
    }
  })
}
