import { setStandInLoader } from '../../core/fork/code/standInsFor'
import { mayBeStandIn } from './standInCode'

/**
 * Lets this thread rehearse on the devnet. Each entry point that may run contracts calls it. The stand-ins
 * are loaded only once a node returns the bytes of one, so a real chain never loads them.
 */
export function offerStandIns(): void {
  setStandInLoader(async (bytecode) =>
    mayBeStandIn(bytecode) ? (await import('./findStandIn')).findStandIn : undefined,
  )
}
