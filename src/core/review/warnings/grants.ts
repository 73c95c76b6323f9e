import { type Json, jsonAt, listAt, sameJson } from '../../cosmos/json'
import { TYPE } from '../../cosmos/protobuf/OpenedAny'
import { textAt } from '../../cosmos/readJson'
import { stepCheck } from './defineCheck'

const isEmpty = (value: Json | undefined, ...path: string[]) => listAt(value, ...path).length === 0

function authorizationCheck(code: string, type: string, isOpen: (authorization?: Json) => boolean) {
  return stepCheck(code, 'warning', ({ proto }) => {
    const authorization = jsonAt(proto?.value, 'grant', 'authorization')
    const isOfType = textAt(authorization, TYPE)?.endsWith(`.${type}`)
    return isOfType && isOpen(authorization) && { to: textAt(proto?.value, 'grantee') }
  })
}

function allowanceCheck(code: string, ...limit: string[]) {
  return stepCheck(code, 'warning', ({ proto }) => {
    if (!proto?.typeUrl.endsWith('.MsgGrantAllowance')) return undefined
    return sameJson(jsonAt(innermost(proto.value), ...limit), []) && { to: textAt(proto.value, 'grantee') }
  })
}

/** An allowance may wrap another. */
function innermost(value: Json): Json {
  const inner = jsonAt(value, 'allowance')
  return inner ? innermost(inner) : value
}

/** Checks for what a grant leaves unrestricted. An empty field looks like "nothing", but means "anything". */
export const GRANT_CHECKS = [
  authorizationCheck('anyRecipient', 'SendAuthorization', (terms) => isEmpty(terms, 'allowList')),
  authorizationCheck('anyReceiver', 'TransferAuthorization', (terms) =>
    listAt(terms, 'allocations').some((channel) => isEmpty(channel, 'allowList')),
  ),
  authorizationCheck('anyStake', 'StakeAuthorization', (terms) => !jsonAt(terms, 'maxTokens')),
  authorizationCheck('anyValidator', 'StakeAuthorization', (terms) => isEmpty(terms, 'allowList', 'address')),
  allowanceCheck('unlimitedFeeGrant', 'spendLimit'),
  allowanceCheck('renewingFeeGrant', 'basic', 'spendLimit'),
]
