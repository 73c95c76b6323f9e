import { formatAmount } from '../../cosmos/amount'
import { formatPercent } from '../../cosmos/decimal'
import { durationText, SECONDS_IN } from '../../cosmos/durationText'
import { type Token, type TokenRef, undescribedToken } from '../../cosmos/token'
import { amountText, type Phrase, type Translator } from '../../review/reviewText'
import { partsOf, type Readable } from './Readable'
import type { ReadableField } from './readStorage'

export type TokenOf = (ref: TokenRef) => Token | undefined

/** More bytes than this are folded. */
export const MOST_BYTES_SHOWN = 8
/** An added or removed entry with more parts than this is named without its value. */
const MOST_PARTS_SAID = 4
const SECONDS_A_YEAR = SECONDS_IN.day * 365n

/** A field's name in members' words, where Docket has some. */
export function knownName({ t }: Pick<Translator, 't'>, name: string): string | undefined {
  return (/^[a-z\d_]+$/.test(name) && t(`review.fields.${name}`, { defaultValue: '' })) || undefined
}

/** A value as plain text on one line. It may hold anything that a chain can. */
export function readableText(translator: Translator, value: Readable, tokenOf?: TokenOf): string {
  const { t, language } = translator
  const inner = (one: Readable) => readableText(translator, one, tokenOf)
  switch (value.kind) {
    case 'none':
      return t('ui.none')
    case 'phrase':
      return t(value.id)
    case 'name':
      return knownName(translator, value.name) ?? value.name
    case 'text':
    case 'number':
      return value.text
    case 'address':
      return value.address
    case 'token': {
      const token = tokenOf?.(value.token)
      if (!token?.symbol) return value.token.denom
      return token.verified ? token.symbol : `${token.symbol} (${token.denom})`
    }
    case 'amount':
      return amountText(translator, value.amount, tokenOf?.(value.token) ?? undescribedToken(value.token))
    case 'percent': {
      const percent = formatPercent(value.decimal, language)
      return percent === undefined ? value.decimal : `${percent}%`
    }
    case 'duration':
      return lengthText(translator, value)
    case 'time':
      return new Date(value.millis).toISOString()
    case 'height':
      return t('ui.atBlock', { height: value.height })
    case 'bytes':
      return value.size > MOST_BYTES_SHOWN
        ? t('rehearsal.changes.bytes', { size: value.size })
        : value.encoded
    case 'joined':
      return value.items.map(inner).join(' + ')
    case 'list':
      return `[${value.items.map(inner).join('; ')}]`
    case 'record':
      return `{${value.fields.map(([name, field]) => `${inner({ kind: 'name', name })}: ${inner(field)}`).join('; ')}}`
  }
}

function lengthText({ t, language }: Translator, value: Extract<Readable, { kind: 'duration' }>): string {
  const exact = durationText(t, language, value)
  const years = value.unit === 'time' ? BigInt(value.count) / SECONDS_A_YEAR : 0n
  const duration =
    years < 2n
      ? exact
      : t('rehearsal.changes.years', { replace: { exact, years: formatAmount(years, 0, language) } })
  return value.isAssumed && value.count !== '0'
    ? t('rehearsal.changes.assumed', { replace: { duration, stored: value.count } })
    : duration
}

export function labelText(translator: Translator, label: Readable[], tokenOf?: TokenOf): string {
  return label.map((part) => readableText(translator, part, tokenOf)).join(' › ')
}

/**
 * A sentence's key and values, which a page draws and the command prints. `keys` say which
 * entry of a map it is.
 */
type ChangeSentence = {
  id: string
  field: string
  keys: Readable[]
  before: Readable
  after: Readable
}

export function changeSentence(
  translator: Translator,
  { label, before, after }: ReadableField,
): ChangeSentence {
  const name = label.findLast((part) => part.kind === 'name')?.name ?? ''
  const keys = label.filter(({ kind }) => kind !== 'name' && kind !== 'phrase')
  const known = knownName(translator, name)
  const field =
    known ?? (name.replace(/_v\d+$/, '').replaceAll('_', ' ') || translator.t('rehearsal.changes.value'))
  const isEntry = [before, after].some((value) => partsOf(value).length > MOST_PARTS_SAID)
  const verb =
    before.kind === 'none'
      ? isEntry
        ? 'added'
        : 'set'
      : after.kind === 'none' && isEntry
        ? 'removed'
        : 'goes'
  // Only a plain noun can follow "The".
  const isNoun =
    !known && /^[a-z ]+[^s]$/.test(field) && ![before, after].some(({ kind }) => kind === 'phrase')
  const form = isNoun && (verb === 'goes' || verb === 'set') ? 'Noun' : ''
  return { id: `rehearsal.says.${verb}${form}`, field, keys, before, after }
}

/** Such as "The commission rate goes from 0.1% to 100%." */
export function changePhrase(translator: Translator, row: ReadableField, tokenOf?: TokenOf): Phrase {
  const { id, field, keys, before, after } = changeSentence(translator, row)
  const text = (value: Readable) => readableText(translator, value, tokenOf)
  const entry = keys.length > 0 ? ` (${keys.map(text).join(', ')})` : ''
  return { id, values: { field: field + entry, before: text(before), after: text(after) } }
}
