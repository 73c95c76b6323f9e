import { useAnswer } from 'cw-docket'

const PER_SECOND = { seconds: 1, nanoseconds: 1e9 }

/** The last millisecond that a `Date` can hold. */
export const LAST_DATE = 8.64e15

export type Unit = keyof typeof PER_SECOND

/**
 * The same message is in seconds for one generation and in nanoseconds for the other. Their
 * queries tell them apart.
 */
export function useUnit(contract: string): Unit | undefined {
  const hooks = useAnswer(contract, { hooks: {} })
  const ownership = useAnswer(contract, { ownership: {} })
  if (hooks !== undefined) return 'nanoseconds'
  return ownership === undefined ? undefined : 'seconds'
}

export function toMillis(digits: unknown, unit: Unit | undefined): number | undefined {
  if (!unit || typeof digits !== 'string' || !/^\d+$/.test(digits)) return undefined
  return (Number(digits) / PER_SECOND[unit]) * 1000
}
