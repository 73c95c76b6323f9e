import type { Client } from '../../core/chain/client'
import type { Draft } from '../../core/formats/drafts/draft'
import { review, type Sending } from '../../headless/review'

/** What plugins' checks say of a draft, a line each. The verdict is left to `cw-docket review`. */
export async function pluginFindings(client: Client, sending: Sending, draft: Draft): Promise<string[]> {
  if (!sending.plugins?.some(({ warnings }) => warnings?.length)) return []
  const lists = [draft, ...(draft.options ?? [])].filter(({ msgs }) => msgs.length > 0)
  const reviews = await Promise.all(lists.map(({ msgs }) => review(client, { ...sending, msgs })))
  return reviews.flatMap(({ warnings, gaps }) => [
    ...warnings.flatMap(({ severity, code, params: { text } }) =>
      text === undefined ? [] : `${severity} ${code}: ${text}`,
    ),
    ...gaps.flatMap(({ code, subject, reason }) =>
      code === 'check' ? `The check ${subject} threw: ${reason}` : [],
    ),
  ])
}
