import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { isJsonObject, type Json, jsonAt } from '../cosmos/json'
import type { NestedList, Where } from './ActionSpec'
import type { Call } from './Step'

/**
 * Calls by which a contract sends the given messages as its own: a DAO for its admin,
 * proxies, and Neutron's timelocks.
 */
const RELAYS = [
  'execute_admin_msgs',
  'execute_proposal_hook',
  'execute',
  'admin_execute',
  'execute_by_admin',
  'timelock_proposal',
  'execute_timelocked_msgs',
]

/** The messages that a call carries. An unknown call is taken only to store them, as a proposal does. */
export function listsInCall({ contract, name, args }: Call): NestedList[] {
  // Polytone's call has the same name as cw1's, and differs by its timeout.
  const isPolytone = name === 'execute' && jsonAt(args, 'timeout_seconds') !== undefined
  const isRelay = RELAYS.includes(name) && !isPolytone
  const where: Where = isPolytone
    ? { kind: 'remote', via: contract }
    : { kind: isRelay ? 'here' : 'proposed' }
  return namedLists(args).map((msgs) => ({ msgs, sender: isRelay ? contract : '', where }))
}

/** Where the messages run that a protobuf message of this type carries. */
export function whereCarried(typeUrl: string, connection = ''): Where {
  if (typeUrl === '/cosmos.authz.v1beta1.MsgExec') return { kind: 'here' }
  return typeUrl.endsWith('.MsgSendTx') ? { kind: 'remote', via: connection } : { kind: 'proposed' }
}

/**
 * Where a nested list runs. Inside a list that is only proposed, or runs on another chain, it
 * cannot run here.
 */
export function within(outer: Where, inner: Where): Where {
  return inner.kind === 'remote' || outer.kind === 'here' ? inner : outer
}

/** Every `msgs` list in a value, wherever it sits. */
function namedLists(value: Json | undefined): CosmosMsg[][] {
  if (Array.isArray(value)) return value.flatMap(namedLists)
  if (!isJsonObject(value)) return []
  return Object.entries(value).flatMap(([key, field]) =>
    key === 'msgs' && Array.isArray(field) ? [field.filter(isJsonObject)] : namedLists(field),
  )
}
