import type { ProposalContent } from '../../core/daos/proposal'
import { LIMITS } from '../../core/cosmos/limits'
import type { EncodedAction, EncodedPart } from '../compose/encodeForm'

/** Room left in each part for its number, and for a title or a few more words that are yet to be written. */
const SPARE_BYTES = 500

type Cap = { maxBytes: number; storedBytes(content: ProposalContent): number }

/**
 * Deals the actions, in order and each one whole, into as few proposals as fit the cap. Undefined where a
 * single action does not fit beside the description.
 */
export function splitActions(
  { title, description, actions }: EncodedPart,
  cap: Cap,
): EncodedAction[][] | undefined {
  const room = cap.maxBytes - SPARE_BYTES - cap.storedBytes({ title, description, msgs: [] })
  const bare = cap.storedBytes({ title: '', description: '', msgs: [] })
  const parts: EncodedAction[][] = []
  let part: EncodedAction[] = []
  let used = 0
  for (const action of actions) {
    // One more for the comma between messages.
    const bytes =
      cap.storedBytes({
        title: '',
        description: action.memo ? `${action.memo}\n` : '',
        msgs: action.msgs ?? [],
      }) -
      bare +
      1
    if (bytes > room) return undefined
    if (used + bytes > room || part.length === LIMITS.draftActions) {
      parts.push(part)
      part = []
      used = 0
    }
    part.push(action)
    used += bytes
  }
  return [...parts, part]
}
