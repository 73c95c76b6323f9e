import { isAddress } from '../../cosmos/address'
import type { Json } from '../../cosmos/json'
import type { Dao } from '../../daos/types'
import { toText } from '../../vm/sdk/bytes'
import { stringsIn, valueOf } from '../changes/values'
import type { Fork, World } from '../Fork'

/** Where voting and proposal modules name their group, staking contract and pre-propose module. */
const LINKS = ['group_contract', 'staking_contract', 'creation_policy', 'config']

export const modulesOf = ({ votingModule, proposalModules }: Dao) =>
  [votingModule, ...proposalModules.filter(({ enabled }) => enabled)].map(({ address }) => address)

/** An item of a contract's storage, which costs no code to read. Use it within `settle`. */
export function storedItem({ store }: World, contract: string, name: string): Json {
  const bytes = store.get(`state/${contract}/${name}`)
  return valueOf(bytes && { text: toText(bytes) })
}

/** The contracts by which a DAO decides. */
export function ownContracts(fork: Fork, world: World, dao: Dao): Promise<string[]> {
  return fork.settle(() => {
    const modules = modulesOf(dao)
    const linked = modules.flatMap((module) =>
      LINKS.flatMap((link) => stringsIn(storedItem(world, module, link))),
    )
    return [...new Set([dao.address, ...modules, ...linked.filter((text) => isAddress(text, fork.prefix))])]
  })
}
