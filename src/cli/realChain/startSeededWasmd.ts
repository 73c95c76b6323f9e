import { devGenesisAccounts, type GenesisAccount } from '../../devnet/seed/devChain'
import { type ContractSource, seedChain } from '../../devnet/seed/seedChain'
import type { SeededNode } from '../startSeededDevnet'
import { startNewWasmd } from './startWasmd'

export async function startSeededWasmd(
  source: ContractSource,
  extra: GenesisAccount[] = [],
  rpcPort?: number,
): Promise<SeededNode> {
  const accounts = [...(await devGenesisAccounts({ hasStaking: true })), ...extra]
  const node = await startNewWasmd(accounts, { rpcPort })
  try {
    return { seed: await seedChain(node, source), stop: node.stop }
  } catch (error) {
    await node.stop()
    throw error
  }
}
