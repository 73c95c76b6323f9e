import { checkLimit } from '../../cosmos/limits'
import { countActions, type Draft, makeDraft } from '../drafts/draft'
import { toDraftContent } from '../drafts/toDraftContent'
import type { InputScope } from '../Input'
import { readJsonMessages } from '../readJsonMessages'
import { Refusal } from '../Refusal'
import { readPrefill } from './prefill'

/**
 * The draft that a `?prefill=` stands for. It opens without a step that could show notes, so a prefill that
 * has any is refused.
 */
export async function prefilledDraft(scope: InputScope, value: string): Promise<Draft> {
  const messages = await readJsonMessages(scope, readPrefill(value))
  if (messages.notes.length > 0) throw new Refusal('prefillNotes', {}, messages.notes)
  const draft = makeDraft({ chainId: scope.chain.chainId, dao: scope.sender }, toDraftContent(messages))
  checkLimit('draftActions', countActions(draft))
  return draft
}
