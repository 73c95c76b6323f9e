import { jsonAt } from '../cosmos/json'
import { isDaoModule, isKind } from '../daos/contractKinds'
import { fromByteString, toBase64 } from '../vm/sdk/bytes'
import { canSendAnything } from './decideOurs'
import type { FollowedContracts } from './followContracts'
import type { Position } from './Ours'
import type { ReadContract } from './readContract'
import type { OursSearch } from './OursSearch'
import { type StorageEntry, isItem, isWhole, queryEntriesOf } from './storage'
import { findStoredAddresses } from './storedAddresses'

/**
 * Changelogs and indexes, which by custom have two underscores in their names, and what is listed as a power.
 */
const NOT_HELD = /__|changelog|checkpoints|^operators$/

/**
 * The entries that contracts keep under our accounts. Tokens, NFTs and the DAO's own parts
 * are shown elsewhere.
 */
export async function findPositions(
  search: OursSearch,
  { ours, reads, dealtWith, added }: FollowedContracts,
): Promise<Position[]> {
  const owners = [...ours.values()].filter(canSendAnything).map(({ read }) => read.address)
  const isOwnPart = (address: string) => ['dao', 'module'].includes(ours.get(address)?.kind ?? '')
  const holders = [...reads.values()].filter(({ address, kind, name }) => {
    // Any contract can write our address into its storage, so only contracts that we know or
    // have dealt with count.
    const isKnown = ours.has(address) || dealtWith.has(address) || added.has(address)
    const isVoting = ours.has(address) && (isDaoModule(name) || isKind(name, 'group'))
    return kind === 'contract' && isKnown && !isOwnPart(address) && !isVoting
  })
  return Promise.all(holders.map((contract) => queryPosition(search, contract, owners)))
}

async function queryPosition(
  search: OursSearch,
  { address, label, storage }: ReadContract,
  owners: string[],
): Promise<Position> {
  const { prefix } = search
  const long = storage.cut.filter((name) => !NOT_HELD.test(name))
  const sought = await Promise.all(
    long.flatMap((name) =>
      owners.map((owner) =>
        search.attempt(address, (rpc) => queryEntriesOf(rpc, storage, { name, owner, prefix })),
      ),
    ),
  )
  const all = new Map(
    [...storage.entries, ...sought.flatMap((found) => found?.entries ?? [])].map((entry) => [
      entry.key,
      entry,
    ]),
  )
  const entries = [...all.values()]
    .filter((entry) => !isItem(entry) && !NOT_HELD.test(entry.name) && !isEmptied(entry))
    .flatMap(({ key, value }) => {
      const found = findStoredAddresses(key, value, { prefix, known: owners })
      const owner = found.find((one) => owners.includes(one.address))?.address
      return owner ? [{ owner, key: toBase64(fromByteString(key)), value: toBase64(value) }] : []
    })
  return { contract: address, label, entries, isComplete: isWhole(storage) }
}

/** Contracts often leave a zero or an empty list behind. */
function isEmptied({ json }: StorageEntry): boolean {
  return json === '0' || json === 0 || (Array.isArray(json) && jsonAt(json, 0) === undefined)
}
