import type { Rpc } from '../chain/rpc/createRpc'
import { isAddress } from '../cosmos/address'
import { jsonAt } from '../cosmos/json'
import { itemsUnder, queryCoreList, queryItems, textOf } from '../daos/coreLists'
import { ask, queryCreated } from '../daos/related'
import { inBatches } from '../history/inBatches'
import type { LedgerEntry } from '../ledger/LedgerEntry'

const IDS_A_PAGE = 100
const MOST_IDS = 500

/** `ids` is null where the collection does not say. `isCut` where it has more than are listed. */
export type Collection = { address: string; name: string; ids: string[] | null; isCut: boolean }

/** The NFTs of the collections that a DAO lists or made, and of those that its history shows. */
export async function queryNfts(rpc: Rpc, dao: string, entries: LedgerEntry[]): Promise<Collection[]> {
  const [listed, items, created] = await Promise.all([
    queryCoreList(rpc, dao, 'cw721_token_list'),
    queryItems(rpc, dao),
    queryCreated(rpc, dao, 'collection'),
  ])
  const addresses = new Set([
    ...itemsUnder(items, 'cw721').map(({ key }) => key),
    ...created,
    ...listed.map((address) => textOf(address)),
    ...entries.flatMap((entry) => ('collection' in entry ? entry.collection : [])),
  ])
  const collections = await inBatches(
    [...addresses].filter((address) => isAddress(address)),
    async (address) => {
      const [info, ids] = await Promise.all([
        ask(rpc, address, { contract_info: {} }),
        queryIds(rpc, address, dao),
      ])
      return { address, name: textOf(info, 'name'), ids, isCut: ids !== null && ids.length >= MOST_IDS }
    },
  )
  return collections.filter(({ ids }) => ids?.length !== 0)
}

/** Collections cap a page at sizes of their own, so only a page with nothing new is sure to be the last. */
async function queryIds(rpc: Rpc, collection: string, owner: string): Promise<string[] | null> {
  const ids: string[] = []
  while (ids.length < MOST_IDS) {
    const page = jsonAt(
      await ask(rpc, collection, { tokens: { owner, start_after: ids.at(-1), limit: IDS_A_PAGE } }),
      'tokens',
    )
    if (!Array.isArray(page)) return null
    const fresh = page
      .slice(0, IDS_A_PAGE)
      .map((id) => textOf(id))
      .filter((id) => !ids.includes(id))
    if (fresh.length === 0) break
    ids.push(...fresh)
  }
  return ids
}
