import { isAddress } from './address'

const HEX_ADDRESS = /^0x[\da-f]{40}$/i

/**
 * An address of any chain that IBC reaches. With a memo that forwards the tokens, it is often a placeholder.
 */
export function isIbcRecipient(text: string, hasMemo: boolean): boolean {
  return HEX_ADDRESS.test(text) || (hasMemo && /^[a-z]+$/.test(text)) || isAddress(text)
}
