import { string, u64, uint64 } from '../../../core/vm/serde/scalars'
import { anyVariant, oneOf, option, struct, word } from '../../../core/vm/serde/shapes'
import { type Call, fail, validAddress } from '../kit/call'
import { type Handler, on, type Response } from '../kit/defineStandIn'
import { isExpired } from '../kit/expiration'
import { item } from '../kit/storage'

// What cw-ownable 0.5 adds to a contract.

const expiry = option(oneOf({ at_height: u64, at_time: uint64, never: struct({}) }))

export const ownership = item(
  'ownership',
  struct({ owner: option(string), pending_owner: option(string), pending_expiry: expiry }),
)

export function setOwner(call: Call, owner: string | null): Response {
  ownership.save(call, { owner, pending_owner: null, pending_expiry: null })
  return {}
}

export function assertOwner(call: Call): void {
  const { owner } = ownership.load(call)
  if (owner === null) fail('Contract ownership has been renounced')
  if (owner !== call.sender) fail("Caller is not the contract's current owner")
}

const transfer = anyVariant({
  transfer_ownership: on({ new_owner: string, expiry }, (call, msg) => {
    assertOwner(call)
    const offer = { pending_owner: validAddress(msg.new_owner), pending_expiry: msg.expiry }
    ownership.save(call, { owner: call.sender, ...offer })
    return {}
  }),
})

function accept(call: Call): Response {
  const { pending_owner: offeredTo, pending_expiry: end } = ownership.load(call)
  if (offeredTo === null) fail("There isn't a pending ownership transfer")
  if (offeredTo !== call.sender) fail("Caller is not the contract's pending owner")
  if (end && !('never' in end) && isExpired(end, call.block)) fail('The ownership transfer has expired')
  return setOwner(call, offeredTo)
}

function renounce(call: Call): Response {
  assertOwner(call)
  return setOwner(call, null)
}

export const updateOwnership: Handler<Response> = (json) => {
  if (typeof json !== 'string') return transfer(json)
  return word('accept_ownership', 'renounce_ownership')(json) === 'accept_ownership' ? accept : renounce
}
