import { useParams } from 'react-router'
import { useRecoilValue } from 'recoil'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { connectionAtom } from '../../state/connection'
import { askForDao } from './askForDao'

const visited = new WeakMap<Rpc, Set<string>>()

/** Asks ahead on a first visit. After a head start, that repeats only what has grown too old since. */
export function useDaoAhead(address: string): void {
  const connection = useRecoilValue(connectionAtom)
  const { proposal } = useParams()
  // Not an effect, so that these go in one batch with the caller's own query.
  const daos = visited.get(connection.rpc) ?? new Set()
  if (daos.has(address)) return
  visited.set(connection.rpc, daos.add(address))
  askForDao(connection, address, proposal)
}
