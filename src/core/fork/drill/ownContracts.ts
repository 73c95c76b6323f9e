import { isAddress } from '../../cosmos/address'
import type { Json } from '../../cosmos/json'
import type { Dao } from '../../daos/types'
import { toText } from '../../vm/sdk/bytes'
import { stringsIn, valueOf } from '../changes/values'
import type { Fork, World } from '../Fork'

/**
 * The storage items in which voting and proposal modules name their group, staking and pre-propose contracts.
 */
const LINKS = ['group_contract', 'staking_contract', 'creation_policy', 'config']

export const modulesOf = ({ votingModule, proposalModules }: Dao) =>
  [votingModule, ...proposalModules.filter(({ enabled }) => enabled)].map(({ address }) => address)

/** Reads an item straight from a contract's storage, so that no code is fetched. Call it inside `settle`. */
export function storedItem({ store }: World, contract: string, name: string): Json {
  const bytes = store.get(`state/${contract}/${name}`)
  return valueOf(bytes && { text: toText(bytes) })
}

/** The DAO's core, its modules and the contracts that they link to: all that takes part in its decisions. */
export function ownContracts(fork: Fork, world: World, dao: Dao): Promise<string[]> {
  return fork.settle(() => {
    const modules = modulesOf(dao)
    const linked = modules.flatMap((module) =>
      LINKS.flatMap((link) => stringsIn(storedItem(world, module, link))),
    )
    return [...new Set([dao.address, ...modules, ...linked.filter((text) => isAddress(text, fork.prefix))])]
  })
}
