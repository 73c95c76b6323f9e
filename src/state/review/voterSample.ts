import * as z from 'zod/mini'
import type { VoterSample } from '../../core/daos/types'
import { readSetting, writeSetting } from '../storage'

const SETTING = 'voterSample'
const KEPT_MS = 3_600_000

const storedSchema = z.object({
  key: z.string(),
  keptAt: z.number(),
  members: z.array(z.object({ address: z.string(), power: z.string().check(z.regex(/^\d+$/)) })),
})

/** Keeps the voters of the last large DAO that was reviewed, for an hour. */
export const voterSample: VoterSample = {
  read(key) {
    const stored = storedSchema.safeParse(readSetting(SETTING)).data
    return stored?.key === key && Date.now() - stored.keptAt < KEPT_MS ? stored.members : undefined
  },
  keep: (key, members) => void writeSetting(SETTING, { key, keptAt: Date.now(), members }),
}
