import * as z from 'zod/mini'
import { isAddress } from '../../core/cosmos/address'
import { type Ours, POWER_KINDS } from '../../core/ours/Ours'

const address = z.string().check(z.refine((text) => isAddress(text)))

const amounts = z.array(
  z.object({
    token: z.object({ type: z.enum(['native', 'cw20']), denom: z.string() }),
    amount: z.string().check(z.regex(/^\d+$/)),
  }),
)

const powers = z.array(
  z.object({
    id: z.string(),
    kind: z.enum(POWER_KINDS),
    // A contract may store any text as the holder of a subkey or an allowance.
    holder: z.string(),
    over: address,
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
)

/**
 * The part of `Ours` that is compared between two looks. Balances move all the time, and are no part of it.
 */
export const snapshotSchema = z.object({
  contracts: z.array(
    z.object({
      address,
      label: z.string(),
      codeId: z.string().check(z.regex(/^\d+$/)),
      admin: z.nullable(z.string().check(z.minLength(1))),
      reason: z.optional(z.string()),
      isUnvoted: z.optional(z.boolean()),
      controls: z.array(
        z.object({ by: address, how: z.enum(['module', 'admin', 'role']), role: z.optional(z.string()) }),
      ),
    }),
  ),
  powers,
  /** An account has `powers` where its chain was read. */
  remote: z.optional(z.array(z.object({ via: z.string(), powers: z.optional(powers) }))),
})

export type Snapshot = z.output<typeof snapshotSchema>

export function toSnapshot({ contracts, powers }: Ours): Snapshot {
  return snapshotSchema.parse({ contracts, powers })
}
