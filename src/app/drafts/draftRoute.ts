import type { Draft } from '../../core/formats/drafts/draft'
import { toDraftLink } from '../../core/formats/drafts/draftLink'
import { paths } from '../paths'

/** The route that opens `draft`. */
export async function draftRoute(draft: Draft): Promise<string> {
  return `${paths.newProposal(draft.chainId, draft.dao)}?draft=${await toDraftLink(draft)}`
}
