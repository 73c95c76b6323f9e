import { isJsonObject } from '../../core/cosmos/json'
import { baseToKeep } from '../../editor/bases'
import type { EncodedForm, EncodedPart } from '../compose/encodeForm'
import {
  type Base,
  type DraftContent,
  type DraftPart,
  isBlankPart,
  type Unfinished,
} from '../../core/formats/drafts/draft'

/** Complete actions are kept as their messages alone, so that they outlive any change to an action's data. */
export function formToDraft(form: EncodedForm): DraftContent {
  const options = form.options.map(toPart)
  return { ...toPart(form), module: form.module, options: options.every(isBlankPart) ? undefined : options }
}

function toPart({ title, description, actions }: EncodedPart): DraftPart {
  const part: DraftPart = { title, description, msgs: [] }
  const unfinished: Unfinished[] = []
  const bases: Base[] = []
  for (const { action, msgs } of actions) {
    const { key, base } = action
    const at = part.msgs.length
    const kept = msgs && baseToKeep(action)
    if (kept) bases.push({ at, key, data: kept })
    const data = action.data ?? action.restored
    if (msgs) part.msgs.push(...msgs)
    else unfinished.push({ at, key, data: isJsonObject(data) ? data : undefined, base })
  }
  return { ...part, ...(unfinished.length > 0 && { unfinished }), ...(bases.length > 0 && { bases }) }
}
