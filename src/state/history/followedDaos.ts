import * as z from 'zod/mini'
import { storedList } from '../storage'
import { useStore } from '../useStore'

const schema = z.object({ chainId: z.string(), address: z.string(), name: z.string() })
const stored = storedList('followedDaos', schema)

export type FollowedDao = z.output<typeof schema>

export const useFollowedDaos = () => useStore(stored)

export function isSameDao(a: Omit<FollowedDao, 'name'>, b: Omit<FollowedDao, 'name'>): boolean {
  return a.chainId === b.chainId && a.address === b.address
}

/** Follows or unfollows a DAO. False if browser storage is full or blocked. */
export function setFollowed(dao: FollowedDao, isFollowed: boolean): boolean {
  const others = stored.read().filter((other) => !isSameDao(dao, other))
  return stored.write(isFollowed ? [...others, dao] : others)
}

/** Stores a DAO's present name, if the user follows it. */
export function renameFollowed(dao: FollowedDao): void {
  const isOld = (other: FollowedDao) => isSameDao(dao, other) && other.name !== dao.name
  const all = stored.read()
  if (all.some(isOld)) stored.write(all.map((other) => (isOld(other) ? dao : other)))
}
