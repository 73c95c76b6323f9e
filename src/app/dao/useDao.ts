import { useOutletContext } from 'react-router'
import type { Dao } from '../../adapters/types'

/** The DAO that the route names. */
export function useDao(): Dao {
  return useOutletContext<Dao>()
}
