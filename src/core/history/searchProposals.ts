import { unwrappedText } from '../cosmos/unwrappedText'
import { allMsgs } from '../daos/proposal'
import type { NameEntry } from '../names/Name'
import type { Listed } from './listProposals'

export type Searchable = Listed & { text: string }

/** Without case and accents, so that "zurich" finds Zürich. */
function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase()
}

/** `shown` is what its cards say in the reader's language: the actions' labels, and the amounts. */
export function searchable(entry: Listed, shown: string[]): Searchable {
  const { title, description, proposer, options = [] } = entry.proposal
  const choices = options.flatMap((option) => [option.title, option.description])
  const texts = [title, description, proposer, ...choices, ...shown, unwrappedText(allMsgs(entry.proposal))]
  return { ...entry, text: fold(texts.join('\n')) }
}

export function withWords(entry: Searchable, words: string[]): Searchable {
  return words.length === 0 ? entry : { ...entry, text: `${entry.text}\n${fold(words.join('\n'))}` }
}

/** Those that have every word of the query. A name stands for its address too, and a number puts its proposal first. */
export function searchProposals(all: Searchable[], query: string, names: NameEntry[]): Searchable[] {
  const words = fold(query).split(/\s+/).filter(Boolean)
  const number = words.join(' ').replace(/^#/, '')
  const isCited = ({ name, proposal }: Listed) =>
    number === name.toLowerCase() || number === String(proposal.id)
  const cited = all.filter(isCited)

  const named = names.map(({ address, name }) => ({ address, name: fold(name) }))
  const tests = words.map((word) => {
    const addresses = named.filter(({ name }) => name.includes(word)).map(({ address }) => address)
    const pattern = patternOf(word)
    return (text: string) => [word, ...addresses].some((way) => text.includes(way)) || pattern?.test(text)
  })
  // A few digits stand in nearly every address, so beyond titles a proposal's number counts only as a whole word.
  const asWord = new RegExp(`(?<![a-z\\d]|\\d[.,])${escaped(number)}(?![a-z\\d]|[.,]\\d)`)
  const matches = ({ text, proposal }: Searchable) =>
    cited.length > 0
      ? fold(proposal.title).includes(number) || asWord.test(text)
      : tests.every((test) => test(text))
  return [...cited, ...all.filter((entry) => !isCited(entry) && matches(entry))]
}

const escaped = (text: string) => text.replace(/[^\p{L}\p{N}]/gu, (mark) => `\\${mark}`)

/** For an address that is shortened, whose "…" folds to three dots, and for an amount with zeros at its end. */
function patternOf(word: string): RegExp | undefined {
  const [, start, end] = /^([a-z\d]+)\.{3}([a-z\d]*)$/.exec(word) ?? []
  if (start) return new RegExp(`${start}[a-z\\d]*${end}(?![a-z\\d])`)
  const [, whole, fraction] = /^(\d+)\.(\d*?)0+$/.exec(word) ?? []
  return whole
    ? new RegExp(`(?<![\\d.,])${whole}${fraction ? `\\.${fraction}` : ''}(?![.,]?\\d|[a-z"])`)
    : undefined
}
