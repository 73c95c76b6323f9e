import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { JsonObject } from '../cosmos/json'

/** `count` holds the digits of the seconds or blocks, since a u64 does not fit a double. */
export type DurationValue = { unit: 'time' | 'height'; count: string }

/** `at` holds the digits of the nanoseconds or of the block, and is empty for `never`. */
export type ExpirationValue = { kind: 'never' | 'at_time' | 'at_height'; at: string }

/** One action of an editor. */
export type DraftAction = {
  key: string
  /** Absent until its defaults have loaded. */
  data?: unknown
  /**
   * The messages that the action was imported from. They are sent byte for byte while the
   * data still means the same.
   */
  original?: CosmosMsg[]
  /** The data that `original` was read as, in JSON, which tells whether it has been edited. */
  originalData?: string
  /** Saved form state, of any shape. What still fits the action's defaults becomes its data. */
  restored?: JsonObject
  /** For an action that replaces settings: what its author started from. Also the bases of nested lists. */
  base?: JsonObject
}

export type NestedActions = {
  /** The encoded messages. Null while one of the actions does not encode. */
  msgs: CosmosMsg[] | null
  /** The editor's state, from which it keeps `msgs` up to date. */
  actions?: DraftAction[]
  /** How many of the messages each action gave. */
  counts?: number[]
}
