import type { Platform } from '../../vm/sdk/context'

type StandInLoader = (bytecode: Uint8Array) => Promise<Platform['findStandIn']>

let loader: StandInLoader | undefined

/** Lets the devnet supply the contracts that it runs as TypeScript, which the core cannot import. */
export function setStandInLoader(load: StandInLoader): void {
  loader = load
}

/** The function that finds the stand-in for these bytes. Undefined for real bytecode. */
export async function standInsFor(bytecode: Uint8Array): Promise<Platform['findStandIn']> {
  return loader?.(bytecode)
}
