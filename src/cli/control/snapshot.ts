import * as z from 'zod/mini'
import { type Ours, POWER_KINDS } from '../../core/ours/Ours'

const amounts = z.array(
  z.object({
    token: z.object({ type: z.enum(['native', 'cw20']), denom: z.string() }),
    amount: z.string().check(z.regex(/^\d+$/)),
  }),
)

/** The part of `Ours` that is compared between two looks. Balances move all the time, and are no part of it. */
export const snapshotSchema = z.object({
  contracts: z.array(
    z.object({
      address: z.string(),
      label: z.string(),
      codeId: z.string(),
      admin: z.nullable(z.string()),
      reason: z.optional(z.string()),
      controls: z.array(
        z.object({ by: z.string(), how: z.enum(['module', 'admin', 'role']), role: z.optional(z.string()) }),
      ),
    }),
  ),
  powers: z.array(
    z.object({
      id: z.string(),
      kind: z.enum(POWER_KINDS),
      holder: z.string(),
      over: z.string(),
      asset: z.optional(z.string()),
      detail: z.optional(z.string()),
      limit: z.optional(amounts),
      expires: z.optional(
        z.union([
          z.object({ at_time: z.string().check(z.regex(/^\d+$/)) }),
          z.object({ at_height: z.number() }),
        ]),
      ),
    }),
  ),
})

export type Snapshot = z.output<typeof snapshotSchema>

export function toSnapshot(ours: Ours): Snapshot {
  return snapshotSchema.parse(ours)
}
