import type { TFunction } from 'i18next'
import type { Facts } from '../Review'

export type Severity = 'danger' | 'warning' | 'info'

/** `position` is the index of the message concerned, and absent for the list as a whole. `text` is plain text. */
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

export type Warning = Finding & Pick<WarningCheck, 'code' | 'severity'>
