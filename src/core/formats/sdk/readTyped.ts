import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { fromNestedAny } from '../../cosmos/protobuf/nestedAny'
import { signerOf } from '../../cosmos/protobuf/signerOf'
import { openTyped } from './openTyped'
import { placesOf, withSigner } from './senders'
import type { Typed } from './spellings'

/** `resent` is the same message from the sender, with the places that still name its first signer. */
export type Signed = { msg: CosmosMsg; signer: string; resent?: { msg: CosmosMsg; places: string[] } }

/**
 * Converts a protobuf message for `sender`, or for its own signer if there is no sender. A message with
 * another signer stays protobuf, so that its card shows who that is.
 */
export function readTyped(typed: Typed, path: string, sender: string): Signed {
  const given = openTyped(typed, path)
  const signer = signerOf(given)
  // A template leaves its signer blank.
  const opened = signer ? given : withSigner(given, sender)
  const msg = fromNestedAny(opened, sender || signer)
  if (!sender || !signer || signer === sender) return { msg, signer }
  const resent = fromNestedAny(withSigner(opened, sender), sender)
  return { msg, signer, resent: { msg: resent, places: placesOf(signer, resent) } }
}
