import * as z from 'zod/mini'
import { NodeError } from '../errors'

/** CometBFT writes 64-bit numbers as strings, and some nodes leave out a zero. */
export const count = z.pipe(
  z.nullish(z.union([z.int(), z.string().check(z.regex(/^-?\d+$/))])),
  z.transform((value) => Number(value ?? 0)),
)

export const text = z.pipe(
  z.nullish(z.string()),
  z.transform((value) => value ?? ''),
)

/** An RFC 3339 time, as milliseconds. */
export const time = z.pipe(z.pipe(z.string(), z.transform(Date.parse)), z.number())

export function list<Item extends z.ZodMiniType>(item: Item) {
  return z.pipe(
    z.nullish(z.array(item)),
    z.transform((items) => items ?? []),
  )
}

/** Checks a node's answer to `method`. Only the fields that we read are required, so any version fits. */
export function parseAnswer<Schema extends z.ZodMiniType>(
  method: string,
  schema: Schema,
  answer: unknown,
): z.output<Schema> {
  const result = schema.safeParse(answer)
  if (result.success) return result.data
  const field = z.core.toDotPath(result.error.issues[0]?.path ?? []) || 'result'
  throw new NodeError(`The node's answer to ${method} has no valid ${field}`)
}

const statusSchema = z.object({
  node_info: z.object({ network: z.string() }),
  sync_info: z.object({
    latest_block_height: count,
    latest_block_time: time,
    catching_up: z.nullish(z.boolean()),
  }),
})

export function parseStatus(answer: unknown) {
  const { node_info: node, sync_info: sync } = parseAnswer('status', statusSchema, answer)
  return {
    chainId: node.network,
    height: sync.latest_block_height,
    time: sync.latest_block_time,
    catchingUp: sync.catching_up === true,
  }
}
