import { useOutletContext } from 'react-router'
import type { Dao } from '../../core/daos/types'

/** The DAO that the route names. */
export function useDao(): Dao {
  return useOutletContext<Dao>()
}
