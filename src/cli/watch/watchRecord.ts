import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import * as z from 'zod/mini'
import { snapshotSchema } from '../control/snapshot'
import { fileError } from '../fileError'

const toldSchema = z.object({
  startHeight: z.number(),
  /** The proposal's expiration, as JSON. */
  ends: z.optional(z.string()),
  status: z.string(),
  verdict: z.optional(z.string()),
  /** The chain's time at the first look that saw this status. */
  since: z.optional(z.number()),
  /** True once the reminder for this status was given. */
  reminded: z.optional(z.boolean()),
})
const toldChainSchema = z.record(
  z.string(),
  z.object({ submittedAt: z.number(), title: z.string(), status: z.string(), verdict: z.string() }),
)
const seenSchema = z.object({ height: z.number(), time: z.number(), stateHeight: z.number() })
const controlSchema = z.extend(snapshotSchema, {
  height: z.number(),
  time: z.number(),
  executed: z.array(z.string()),
})
const fileSchema = z.object({
  version: z.literal(1),
  proposals: z.record(z.string(), toldSchema),
  chainProposals: z.optional(toldChainSchema),
  control: z.optional(controlSchema),
  seen: z.optional(seenSchema),
})

/** What was last said of each proposal, by its name. */
export type ReportedProposals = z.output<typeof fileSchema>['proposals']

/** What was last said of each open proposal of the chain that touches the DAO, by its number. */
export type ReportedChainProposals = z.output<typeof toldChainSchema>

/** Who controlled what at the last look, and which proposals had been executed by then. */
export type ReportedControl = z.output<typeof controlSchema>

/** The newest block that the node has shown, and the newest state that it has answered from. */
export type NewestSeen = z.output<typeof seenSchema>

export type WatchRecord = {
  proposals: ReportedProposals
  chainProposals?: ReportedChainProposals
  control?: ReportedControl
  seen?: NewestSeen
}

/** Undefined on a first run. A damaged file is an error, since starting over would say things twice. */
export function readWatchRecord(path: string): WatchRecord | undefined {
  try {
    const { data } = fileSchema.safeParse(JSON.parse(readFileSync(path, 'utf8')))
    if (!data) throw new Error('it is not a record of cw-docket watch')
    return data
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw fileError(path, error)
  }
}

/** Writes the record atomically, so that an interruption leaves the previous one. */
export function writeWatchRecord(path: string, record: WatchRecord): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(`${path}.new`, JSON.stringify({ version: 1, ...record }))
  renameSync(`${path}.new`, path)
}
