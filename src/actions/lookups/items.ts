import { queryItems } from '../../core/daos/coreLists'
import { chainQuery } from '../../state/chainQuery'
import type { Search } from './useLookup'

export const itemsSelector = chainQuery('items', ({ rpc }, { sender }: Search) => queryItems(rpc, sender))
