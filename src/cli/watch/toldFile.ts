import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import * as z from 'zod/mini'
import { fileError } from '../fileError'

const toldSchema = z.object({ startHeight: z.number(), status: z.string(), verdict: z.optional(z.string()) })
const fileSchema = z.object({ version: z.literal(1), proposals: z.record(z.string(), toldSchema) })

/** What was last said of each proposal, by its name. */
export type Told = z.output<typeof fileSchema>['proposals']

/** Undefined on a first run. A damaged file is an error, since starting over would say things twice. */
export function readTold(path: string): Told | undefined {
  try {
    const { data } = fileSchema.safeParse(JSON.parse(readFileSync(path, 'utf8')))
    if (!data) throw new Error('it is not a record of cw-docket watch')
    return data.proposals
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined
    throw fileError(path, error)
  }
}

/** In one step, so that a stop in the middle leaves the last record. */
export function writeTold(path: string, proposals: Told): void {
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(`${path}.new`, JSON.stringify({ version: 1, proposals }))
  renameSync(`${path}.new`, path)
}
