import type { i18n, TFunction } from 'i18next'
import type { Gap } from '../chain/gaps'
import { formatAmount, formatShare } from '../cosmos/amount'
import { durationText } from '../cosmos/durationText'
import type { Token } from '../cosmos/token'
import type { Param, Warning } from './warnings/WarningCheck'

/** What puts a review into words. Every text below is plain, and may hold anything that a chain can. */
export type Translator = { t: TFunction; language: i18n['language'] }

/** A string's key and its values, for a page that draws an address as more than text. */
export type Phrase = { id: string; values: Record<string, string>; count?: number }

export function amountText({ t, language }: Translator, amount: string | bigint, token: Token): string {
  const { symbol, decimals, denom, verified } = token
  if (symbol === null) return `${amount} ${t('ui.baseUnitsOf')} ${denom}`
  return `${formatAmount(amount, decimals, language)} ${symbol}${verified ? '' : ` (${denom})`}`
}

export function listText({ language }: Translator, items: string[]): string {
  return new Intl.ListFormat(language).format(items)
}

function paramText(translator: Translator, param: Param): string {
  const { t, language } = translator
  if (typeof param !== 'object') return String(param)
  if ('amount' in param) return amountText(translator, param.amount, param.token)
  if ('part' in param) return formatShare(param.part, param.total, language)
  if ('seconds' in param)
    return durationText(t, language, { unit: 'time', count: String(BigInt(param.seconds)) })
  return new Date(param.time).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'short' })
}

export function warningPhrase(
  translator: Translator,
  { code, params, section = 'review.warnings' }: Pick<Warning, 'code' | 'params' | 'section'>,
): Phrase {
  const { context, text, count, ...named } = params
  if (text !== undefined) return { id: 'review.verbatim', values: { text } }
  const values = Object.entries(named).map(([name, param = '']) => [name, paramText(translator, param)])
  return {
    id: `${section}.${code}${context ? `_${context}` : ''}`,
    values: Object.fromEntries(values) as Phrase['values'],
    count: typeof count === 'number' ? count : undefined,
  }
}

export function gapPhrase({ code, subject = '' }: Gap): Phrase {
  return { id: `review.gaps.${code}`, values: { subject } }
}

/** The prefix of a sentence about another chain. */
export function chainPhrase(chain: string): Phrase {
  return { id: 'summary.onChain', values: { chain } }
}

export function phraseText({ t }: Translator, { id, values, count }: Phrase): string {
  return t(id, { count, replace: { count, ...values } })
}

export function warningText(translator: Translator, warning: Warning): string {
  return [
    warning.chain && phraseText(translator, chainPhrase(warning.chain)),
    phraseText(translator, warningPhrase(translator, warning)),
    whenText(translator, warning),
    relationText(translator, warning),
  ]
    .filter(Boolean)
    .join(' ')
}

/** Says who a warning's party is to the DAO. */
export function relationText({ t }: Translator, { standing }: Warning): string | undefined {
  return standing && t(`summary.standing.${standing}`)
}

/** Says when a warning holds, if not now. */
export function whenText(translator: Translator, { at }: Warning): string | undefined {
  return at === undefined
    ? undefined
    : translator.t('rehearsal.when', { replace: { time: paramText(translator, { time: at }) } })
}
