import { type Json, parseJson } from '../../cosmos/json'
import { checkLimit } from '../../cosmos/limits'
import { fromLinkBase64 } from '../drafts/draftLink'
import { Refusal } from '../Refusal'

/** The value of DAO DAO's `?prefill=`: JSON as it is, or in base64. */
export function readPrefill(value: string): Json {
  checkLimit('linkCharacters', value.length)
  try {
    return parseJson(
      value.startsWith('{') ? value : new TextDecoder('utf-8', { fatal: true }).decode(fromLinkBase64(value)),
    )
  } catch {
    throw new Refusal('damagedLink')
  }
}
