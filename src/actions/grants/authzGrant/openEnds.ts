import { type Json, jsonAt, listAt } from '../../../core/cosmos/json'
import { TYPE } from '../../../core/cosmos/protobuf/OpenedAny'

const isEmpty = (value: Json, ...path: string[]) => listAt(value, ...path).length === 0

/** What an authorization leaves unrestricted. Its empty fields read like "nothing", and mean "anything". */
export function openEnds(authorization: Json): string[] {
  switch (jsonAt(authorization, TYPE)) {
    case '/cosmos.bank.v1beta1.SendAuthorization':
      return isEmpty(authorization, 'allowList') ? ['anyRecipient'] : []
    case '/ibc.applications.transfer.v1.TransferAuthorization':
      return listAt(authorization, 'allocations').some((channel) => isEmpty(channel, 'allowList'))
        ? ['anyReceiver']
        : []
    case '/cosmos.staking.v1beta1.StakeAuthorization':
      return [
        ...(jsonAt(authorization, 'maxTokens') ? [] : ['anyStake']),
        ...(isEmpty(authorization, 'allowList', 'address') ? ['anyValidator'] : []),
      ]
    default:
      return []
  }
}
