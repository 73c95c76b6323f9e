import type { Messages } from '../Input'
import { Refusal } from '../Refusal'
import { type DraftContent, MAX_OPTIONS } from './draft'

/** What was read, as one proposal. Throws where it holds several. */
export function toDraftContent({ draft, groups }: Pick<Messages, 'draft' | 'groups'>): DraftContent {
  if (draft) return draft
  const parts = groups.map(({ title = '', description = '', msgs, isOption }) => ({
    isOption,
    part: { title, description, msgs },
  }))
  const [own, options] = [false, true].map((wanted) =>
    parts.filter(({ isOption }) => Boolean(isOption) === wanted).map(({ part }) => part),
  )
  const [whole = { title: '', description: '', msgs: [] }, ...others] = own ?? []
  if (others.length > 0) throw new Refusal('severalLists', { count: others.length + 1 })
  if (!options?.length) return whole
  if (options.length > MAX_OPTIONS) throw new Refusal('tooManyOptions', { max: MAX_OPTIONS })
  return { ...whole, options }
}
