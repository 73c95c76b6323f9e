import { makeSignDoc, serializeSignDoc } from '@cosmjs/amino'
import { cosmosMsgToProto } from '../../cosmos/cosmosMsgToProto'
import type { JsonObject } from '../../cosmos/json'
import { aminoOptions, toAminoSignable } from './amino'

/** What Ledger's Cosmos app can hold. Stax and Flex take fewer JSON tokens than the other models. */
export const LEDGER_LIMITS = { bytes: 16_384, tokens: 768, tokensOnStax: 600 }

/** Stands in for numbers that are not known until signing, on the generous side. */
const LONG = '9'.repeat(20)

/** The size of the document that a Ledger would be shown. Throws where amino cannot carry the messages. */
export function measureForLedger(chainId: string, denom: string, sender: string, messages: JsonObject[]) {
  const msgs = messages.map((message) =>
    aminoOptions.aminoTypes.toAmino(toAminoSignable(cosmosMsgToProto(message, sender))),
  )
  const doc = makeSignDoc(msgs, { amount: [{ denom, amount: LONG }], gas: '99999999' }, chainId, '', 0, 0)
  const signed = { ...doc, account_number: LONG, sequence: '999999', timeout_height: '9999999999' }
  return { bytes: serializeSignDoc(signed).length, tokens: countTokens(signed) }
}

/** As the device's parser counts: each object, array, key and value is one. */
function countTokens(value: unknown): number {
  if (typeof value !== 'object' || value === null) return 1
  const members = Object.values(value).filter((member) => member !== undefined)
  const keys = Array.isArray(value) ? 0 : members.length
  return members.reduce((count: number, member) => count + countTokens(member), 1 + keys)
}
