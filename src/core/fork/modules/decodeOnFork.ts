import type { Any } from 'cosmjs-types/google/protobuf/any'
import type { Message } from '../../vm/sdk/message'
import { asInvalid } from '../../vm/wasm/protobufMessages'
import { isGov } from '../../vm/wasm/rights'
import { GOV_MESSAGES } from './govMessages'
import { decodeLegacyContent, LEGACY_CONTENT } from './legacyContent'
import { UPLOAD_MESSAGES } from './uploads'

/**
 * Decodes a message that the keeper does not know but the fork can run: an upload, or a message of the
 * chain's governance. Undefined for any other.
 */
export function decodeOnFork({ typeUrl, value }: Any, sender: string, prefix: string): Message | undefined {
  const isByGov = isGov(sender, prefix)
  if (isByGov && typeUrl === LEGACY_CONTENT) return asInvalid(() => decodeLegacyContent(value, prefix))
  const known = [...UPLOAD_MESSAGES, ...(isByGov ? GOV_MESSAGES : [])].find((one) => one.typeUrl === typeUrl)
  return asInvalid(() => known?.decode(value, prefix))
}
