import { shortenAddress } from '../../cosmos/address'
import { toDecimalText } from '../../cosmos/amount'
import { sameToken, type Token } from '../../cosmos/token'
import type { ReadRow } from './Reading'

const escapeMarkdown = (text: string) => text.replace(/[\\`*_[\]<>&|~!]/g, '\\$&')

/** A row's memo as a line of the description. It has no name: a description is public, and an address book is not. */
export function memoLine({ payment, memo }: ReadRow, tokens: Token[]): string | undefined {
  if (!payment || !memo) return undefined
  const token = tokens.find((one) => sameToken(one, payment.token))
  const amount = token?.symbol
    ? `${toDecimalText(payment.amount, token.decimals)} ${token.symbol}`
    : `${payment.amount} ${payment.token.denom}`
  return `- ${escapeMarkdown(`${shortenAddress(payment.to)}, ${amount}: ${memo}`)}`
}

/** Paragraphs, less the empty ones. */
export function joinParagraphs(...paragraphs: (string | undefined)[]): string {
  return paragraphs.filter(Boolean).join('\n\n')
}
