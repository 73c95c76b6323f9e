import { unwrappedText } from '../cosmos/unwrappedText'
import { allMsgs } from '../daos/proposal'
import type { NameEntry } from '../names/Name'
import type { ListedProposal } from './listProposals'

type Searchable = ListedProposal & { text: string }

/** Removes case and accents, so that "zurich" finds Zürich. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}

/** `shown` is what its cards say in the reader's language: the actions' labels, and the amounts. */
export function searchable(entry: ListedProposal, shown: string[]): Searchable {
  const { title, description, proposer, options = [] } = entry.proposal
  const choices = options.flatMap((option) => [option.title, option.description])
  const texts = [title, description, proposer, ...choices, ...shown, unwrappedText(allMsgs(entry.proposal))]
  return { ...entry, text: fold(texts.join('\n')) }
}

export function withWords(entry: Searchable, words: string[]): Searchable {
  return words.length === 0 ? entry : { ...entry, text: `${entry.text}\n${fold(words.join('\n'))}` }
}

/**
 * The proposals that contain every word of the query. A name also matches its address, and a proposal's
 * number puts that proposal first.
 */
export function searchProposals(all: Searchable[], query: string, names: NameEntry[]): Searchable[] {
  const words = fold(query).split(/\s+/).filter(Boolean)
  const number = words.join(' ').replace(/^#/, '')
  const isCited = ({ name, proposal }: ListedProposal) =>
    number === name.toLowerCase() || number === String(proposal.id)
  const cited = all.filter(isCited)

  const named = names.map(({ address, name }) => ({ address, name: fold(name) }))
  const tests = words.map((word) => {
    const addresses = named.filter(({ name }) => name.includes(word)).map(({ address }) => address)
    const pattern = patternOf(word)
    return (text: string) => [word, ...addresses].some((way) => text.includes(way)) || pattern?.test(text)
  })
  // Nearly every address contains any few digits, so outside titles a proposal's number must
  // match as a whole word.
  const asWord = new RegExp(`(?<![a-z\\d]|\\d[.,])${escaped(number)}(?![a-z\\d]|[.,]\\d)`)
  const matches = ({ text, proposal }: Searchable) =>
    cited.length > 0
      ? fold(proposal.title).includes(number) || asWord.test(text)
      : tests.every((test) => test(text))
  return [...cited, ...all.filter((entry) => !isCited(entry) && matches(entry))]
}

const escaped = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, (mark) => `\\${mark}`)

/**
 * A pattern for a shortened address, whose "…" has been folded to three dots, or for an amount with trailing
 * zeros. Undefined for other words.
 */
function patternOf(word: string): RegExp | undefined {
  const [, start, end] = /^([a-z\d]+)\.{3}([a-z\d]*)$/.exec(word) ?? []
  if (start) return new RegExp(`${start}[a-z\\d]*${end}(?![a-z\\d])`)
  const [, whole, fraction] = /^(\d+)\.(\d*?)0+$/.exec(word) ?? []
  return whole
    ? new RegExp(`(?<![\\d.,])${whole}${fraction ? `\\.${fraction}` : ''}(?![.,]?\\d|[a-z"])`)
    : undefined
}
