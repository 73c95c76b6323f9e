import { shortenAddress } from '../../cosmos/address'
import type { ReadRow } from './Reading'

const escapeMarkdown = (text: string) => text.replace(/[\\`*_[\]<>&|~!]/g, '\\$&')

/**
 * A row's memo as a line of the description. It has no name, since a description is public and an address
 * book is not, and no amount, since that can still be edited.
 */
export function memoLine({ payment, memo }: ReadRow): string | undefined {
  return payment && memo ? `- ${escapeMarkdown(`${shortenAddress(payment.to)}: ${memo}`)}` : undefined
}

/** Joins paragraphs, leaving out the empty ones. */
export function joinParagraphs(...paragraphs: (string | undefined)[]): string {
  return paragraphs.filter(Boolean).join('\n\n')
}
