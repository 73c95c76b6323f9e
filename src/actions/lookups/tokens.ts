import type { Rpc } from '../../core/chain/rpc/createRpc'
import { listAt } from '../../core/cosmos/json'
import { ask, gather, PAGE, queryCreated } from '../../core/daos/related'
import { chainQuery } from '../../state/chainQuery'
import type { LookupScope } from './useLookup'
import { queryTracked, textOf } from '../../core/daos/coreLists'
import type { Standard } from '../treasury/trackTokens/spec'

export const trackedSelector = chainQuery(
  'tracked',
  ({ rpc }, { sender, standard }: LookupScope & { standard: Standard }) =>
    queryTracked(rpc, sender, standard),
)

async function queryCollections(rpc: Rpc, { sender, typed }: LookupScope) {
  const [tracked, created] = await Promise.all([
    queryTracked(rpc, sender, 'cw721'),
    queryCreated(rpc, sender, 'collection'),
  ])
  return gather([...tracked.map(({ address }) => address), ...created, ...typed], async (collection) => {
    const info = await ask(rpc, collection, { contract_info: {} })
    return info === null ? null : { collection, name: textOf(info, 'name') }
  })
}

export const collectionsSelector = chainQuery('collections', ({ rpc }, search: LookupScope) =>
  queryCollections(rpc, search),
)

/** The NFTs that the sender owns. */
export const nftsSelector = chainQuery('nfts', async ({ rpc }, search: LookupScope) => {
  const owned = (await queryCollections(rpc, search)).map(async ({ collection, name }) => {
    const answer = await ask(rpc, collection, { tokens: { owner: search.sender, limit: PAGE } })
    return listAt(answer, 'tokens').map((id) => ({ collection, name, tokenId: textOf(id) }))
  })
  return (await Promise.all(owned)).flat()
})
