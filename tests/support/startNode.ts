import type { SeededNode } from '../../src/cli/startSeededDevnet'
import type { GenesisAccount } from '../../src/devnet/seed/devChain'
import { contractSource } from './contractSource'

/** The devnet with stand-ins, the devnet with the compiled contracts, or wasmd with those. */
export type NodeKind = 'devnet' | 'devnet-real' | 'wasmd'

/** Starts a seeded node on free ports. Only the code of that kind of node is loaded. */
export async function startNode(kind: NodeKind, accounts: GenesisAccount[] = []): Promise<SeededNode> {
  const source = await contractSource(kind)
  if (kind === 'wasmd') {
    const { startSeededWasmd } = await import('../../src/cli/realChain/startSeededWasmd')
    return startSeededWasmd(source, accounts)
  }
  const { startSeededDevnet } = await import('../../src/cli/startSeededDevnet')
  return startSeededDevnet(source, accounts)
}
