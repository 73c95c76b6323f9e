/** Something that worked on a contract's old code, and the reason that the new code gives for refusing it. */
type Breakage = { name: string; reason: string }

/** How many queries or calls worked on the old code, and which of those fail on the new. */
export type MigrationTrial = { worked: number; broken: Breakage[] }

/**
 * What a rehearsal could tell about one contract's change of code. A part that could not be tried is absent.
 */
export type Migration = {
  contract: string
  position: number
  /** `from` and `to` are code ids. */
  from: string
  to: string
  isSameCode: boolean
  methods?: { added: string[]; removed: string[] }
  queries?: MigrationTrial
  /** The result of repeating the calls in the contract's latest transactions. */
  calls?: MigrationTrial
}
