import type { JsonObject } from '../json'

export const TYPE = '@type'
export const BYTES = '@bytes'
export const NANOS_PER_SECOND = 1_000_000_000n

/** The year 1, which Go writes for a time that was never set. */
export const GO_ZERO_TIME = '-62135596800000000000'

/**
 * A protobuf message as JSON: `@type` and every field, named in camel case. Numbers are digits, times are
 * nanoseconds since 1970, enums are names, bytes are base64, and a contract's message is its JSON text.
 * What cannot be read has only `@bytes`, in base64, in place of its fields.
 */
export type OpenedAny = JsonObject & { [TYPE]: string }
