import { type CosmosMsg, type OpenedMsg, openMsg, sameMsgs } from '../cosmos/cosmosMsg'
import type { ActionSpec } from './ActionSpec'
import type { Candidate } from './Catalogue'
import type { Values } from './Shape'
import type { Reader } from './Reader'

/**
 * The most following messages that a decoder sees, which is more than fit in a proposal. Without a cap, the
 * work would be quadratic in a list's length.
 */
const MAX_FOLLOWING = 400

/**
 * An action that may take a message. One that is written as hooks has no `match`, since only
 * a page can run it.
 */
export type ActionClaim = {
  key: string
  match?: { key: string; spec: ActionSpec; data: Values; count: number }
}

/**
 * A list of messages, opened for decoders. It also holds the round-trip rule by which a
 * decoder's reading is accepted.
 */
export class OpenedList {
  /** Undefined for a message whose inner bytes can only be shown raw. */
  readonly opened: (OpenedMsg | undefined)[]

  constructor(readonly msgs: CosmosMsg[]) {
    this.opened = msgs.map(openMsg).map((result) => ('opened' in result ? result.opened : undefined))
  }

  following(position: number): OpenedMsg[] {
    const following = this.opened.slice(position + 1, position + 1 + MAX_FOLLOWING)
    const end = following.indexOf(undefined)
    return (end < 0 ? following : following.slice(0, end)) as OpenedMsg[]
  }

  /**
   * The round trip: whether the messages at `position` equal `again`, which was encoded from the decoded
   * data. If they differ, the data has left something out.
   */
  startsWith(position: number, again: CosmosMsg[]): boolean {
    return again.length > 0 && sameMsgs(again, this.msgs.slice(position, position + again.length))
  }

  /** The actions that may take a message, in matching order, up to the first that needs no confirmation. */
  claims(candidates: Candidate[], position: number): ActionClaim[] {
    const claims: ActionClaim[] = []
    for (const candidate of candidates) {
      const { key, reader } = candidate
      if (!reader && this.mayMatch(candidate, position)) claims.push({ key })
      const found = reader && this.read(reader, position)
      if (!reader || !found) continue
      claims.push({ key, match: { key, spec: reader.spec, ...found } })
      if (!reader.spec.confirm) break
    }
    return claims
  }

  /** An action's own cheap test of a message. One that throws is no match. */
  mayMatch({ key, mayMatch }: Candidate, position: number): boolean {
    const msg = this.opened[position]
    try {
      return msg !== undefined && (mayMatch?.(msg) ?? true)
    } catch (error) {
      console.error(`The pre-filter of the action "${key}" threw`, error)
      return false
    }
  }

  /** What `reader` makes of the `count` messages from `position` on. A reader that throws is no match. */
  read(reader: Reader, position: number): { data: Values; count: number } | undefined {
    const msg = this.opened[position]
    try {
      const data = msg && reader.mayMatch(msg) ? reader.decode(msg, this.following(position)) : undefined
      const again = data && reader.encode(data)
      return data && again && this.startsWith(position, again) ? { data, count: again.length } : undefined
    } catch {
      return undefined
    }
  }
}

export function isProtobuf(msg: OpenedMsg): boolean {
  return 'stargate' in msg || 'any' in msg
}
