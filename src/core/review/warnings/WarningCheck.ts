import type { TFunction } from 'i18next'
import type { Token } from '../../cosmos/token'
import type { Facts } from '../Review'

export type Severity = 'danger' | 'warning' | 'info'

/**
 * `position` is the index of the message concerned, and absent for the list as a whole. `text` is plain text.
 */
export type Finding = { position?: number; text: string }

/**
 * A pure test of a list of messages. It runs again as the node's answers come in.
 *
 * @example
 * const check: WarningCheck = {
 *   code: 'resetsCounter',
 *   severity: 'warning',
 *   find: ({ steps }) =>
 *     steps.filter(({ call }) => call?.name === 'reset').map(({ position }) => ({ position, text: 'Resets it.' })),
 * }
 */
export type WarningCheck = {
  /** Given as `data-warning`. */
  code: string
  severity: Severity
  find(facts: Facts, t: TFunction): Finding[]
}

/** Plugins' checks, with the strings that they may ask for. */
export type PluggedChecks = {
  t: TFunction
  sources: { source: string; checks: readonly WarningCheck[]; failure?: string }[]
}

/** A value in a warning's sentence. `amount` is in base units, and `time` in milliseconds since 1970. */
export type Param =
  | string
  | number
  | { amount: string; token: Token }
  | { part: string; total: string }
  | { time: number }
  | { seconds: number }

/** `context` picks the string `<code>_<context>`. A plugin's warning has only `text`. */
export type Params = { context?: string; text?: string } & Record<string, Param | undefined>

/**
 * Who a warning's party is to the DAO. `unseen` and `outsider` stand for `unknown` where less could be read.
 */
export type PartyRelation = 'ours' | 'member' | 'paid' | 'unknown' | 'unseen' | 'outsider'

export type Warning = {
  code: string
  severity: Severity
  /** The message concerned: its index at each level of nesting. Empty for the list as a whole. */
  path: number[]
  params: Params
  standing?: PartyRelation
  /** The name of the other chain on which it was found. */
  chain?: string
  /** Where its string is, if not in `review.warnings`. */
  section?: string
  /** The time of execution at which a rehearsal found it, where it is not so now. */
  at?: number
  /** True if an earlier review found the warning, and the latest could not check it. */
  old?: boolean
}

const SEVERITIES: Severity[] = ['danger', 'warning', 'info']

export function gravestFirst(warnings: Warning[]): Warning[] {
  return warnings.toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
}
