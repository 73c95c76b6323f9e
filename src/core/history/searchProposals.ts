import { unwrappedText } from '../cosmos/unwrappedText'
import { allMsgs } from '../daos/proposal'
import type { NameEntry } from '../names/Name'
import type { Listed } from './listProposals'

export type Searchable = Listed & { text: string }

/** Without case and accents, so that "zurich" finds Zürich. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}

/** `labels` name the proposal's actions in the reader's language. */
export function searchable(entry: Listed, labels: string[]): Searchable {
  const { title, description, proposer, options = [] } = entry.proposal
  const choices = options.flatMap((option) => [option.title, option.description])
  const texts = [title, description, proposer, ...choices, ...labels, unwrappedText(allMsgs(entry.proposal))]
  return { ...entry, text: fold(texts.join('\n')) }
}

/** Those that have every word of the query. A name stands for its address too, and a number puts its proposal first. */
export function searchProposals(all: Searchable[], query: string, names: NameEntry[]): Searchable[] {
  const words = fold(query).split(/\s+/).filter(Boolean)
  const number = words.join(' ').replace(/^#/, '')
  const isCited = ({ name, proposal }: Listed) =>
    number === name.toLowerCase() || number === String(proposal.id)
  const cited = all.filter(isCited)

  const named = names.map(({ address, name }) => ({ address, name: fold(name) }))
  const spellings = words.map((word) => [
    word,
    ...named.filter(({ name }) => name.includes(word)).map(({ address }) => address),
  ])
  // A few digits stand in nearly every address and amount, so a proposal's number is sought only in titles.
  const matches = ({ text, proposal }: Searchable) =>
    cited.length > 0
      ? fold(proposal.title).includes(number)
      : spellings.every((ways) => ways.some((way) => text.includes(way)))
  return [...cited, ...all.filter((entry) => !isCited(entry) && matches(entry))]
}
