import type { Member, Page } from './types'

/** Anyone can name a contract that gives pages without end. At 30 a page, this is 12,000 members. */
const MAX_PAGES = 400

/** The members on the first pages of a list, from `after` on, and whether the list ends there. */
export async function queryAllMembers(
  queryPage: (after?: string) => Promise<Page<Member, string> | null | undefined>,
  { maxPages = MAX_PAGES, after }: { maxPages?: number; after?: string } = {},
): Promise<{ members: Member[]; isComplete: boolean }> {
  const members: Member[] = []
  for (let pages = 0; pages < maxPages; pages++) {
    const page = await queryPage(after)
    if (!page) break
    members.push(...page.items)
    after = page.next
    if (after === undefined) return { members, isComplete: true }
  }
  return { members, isComplete: false }
}
