import * as z from 'zod/mini'

const KINDS = ['propose', 'vote', 'settle', 'approve', 'stake', 'send', 'create', 'claim'] as const

const sourceSchema = z.object({
  kind: z.enum(KINDS),
  /** What tells this form from others of its kind, such as a DAO's address. */
  subject: z.optional(z.string()),
  /** The name of the proposal that it votes on or settles, such as A12, and how it settles it. */
  proposal: z.optional(z.string()),
  act: z.optional(z.enum(['execute', 'close', 'veto'])),
  /**
   * The stored name of `contentId`, which identifies what was typed. A reloaded form knows by
   * it that it was sent.
   */
  filling: z.optional(z.string()),
})

const txSchema = z.object({
  hash: z.string(),
  height: z.number(),
  code: z.number(),
  log: z.string(),
  gasUsed: z.number(),
  gasWanted: z.number(),
  events: z.array(
    z.object({ type: z.string(), attributes: z.array(z.object({ key: z.string(), value: z.string() })) }),
  ),
})

const outcomeSchema = z.union([
  z.object({ state: z.literal('succeeded'), tx: txSchema, executionFailed: z.optional(z.boolean()) }),
  z.object({ state: z.literal('failed'), tx: txSchema, reason: z.string(), outOfGas: z.boolean() }),
  z.object({ state: z.enum(['pending', 'replaced', 'untraceable']), hash: z.string() }),
  z.object({
    state: z.literal('rejected'),
    reason: z.string(),
    declined: z.boolean(),
    hasChanged: z.optional(z.boolean()),
    isExpired: z.optional(z.boolean()),
  }),
])

export const entrySchema = z.object({
  version: z.literal(1),
  chainId: z.string(),
  hash: z.string().check(z.regex(/^[0-9A-F]{64}$/)),
  /** The signed transaction in base64. Empty once it has an outcome. */
  bytes: z.string(),
  address: z.string(),
  sequence: z.int(),
  height: z.int(),
  signedAt: z.number(),
  source: sourceSchema,
  /** The route of the page that it was signed on. */
  path: z.string().check(z.regex(/^\/(?![/\\])/)),
  /** A digest of the messages, to recognise them if they are sent again. */
  digest: z.string(),
  /** The messages as JSON, where the source has a `contentId`. */
  messages: z.optional(z.string()),
  isAccepted: z.optional(z.boolean()),
  /**
   * Absent while the transaction is on its way. `pending` here means that the user has stopped sending it.
   */
  outcome: z.optional(outcomeSchema),
  /** True once the user has been shown the outcome. */
  isSeen: z.optional(z.boolean()),
})

/** The form that a transaction comes from. */
export type SourceForm = Omit<z.output<typeof sourceSchema>, 'filling'> & { contentId?: string }

/**
 * A signed transaction as browser storage keeps it. docs/transactions.md describes it, and it
 * may only ever grow.
 */
export type OutboxEntry = Omit<z.output<typeof entrySchema>, 'source'> & { source: SourceForm }

export function isSameForm(a: SourceForm, b: SourceForm): boolean {
  return a.kind === b.kind && a.subject === b.subject
}

/** True while the transaction is on its way, and afterwards if nobody can say whether it ran. */
export function isUndecided({ outcome }: OutboxEntry): boolean {
  return !outcome || outcome.state === 'pending' || outcome.state === 'untraceable'
}

export function isOnItsWay(entry: OutboxEntry | undefined): boolean {
  return entry !== undefined && entry.outcome === undefined
}
