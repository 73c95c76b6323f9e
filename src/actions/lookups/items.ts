import { queryItems } from '../../core/daos/coreLists'
import { chainQuery } from '../../state/chainQuery'
import type { LookupScope } from './useLookup'

export const itemsSelector = chainQuery('items', ({ rpc }, { sender }: LookupScope) =>
  queryItems(rpc, sender),
)
