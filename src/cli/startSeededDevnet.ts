import { DEVNET_CHAIN_ID, devGenesisAccounts, type GenesisAccount } from '../devnet/seed/devChain'
import { type ContractSource, type Seed, seedChain } from '../devnet/seed/seedChain'
import { startDevnet } from '../devnet/startDevnet'

export type SeededNode = { seed: Seed; stop: () => Promise<void> }

export async function startSeededDevnet(
  source: ContractSource,
  extra: GenesisAccount[] = [],
): Promise<SeededNode> {
  const accounts = [...(await devGenesisAccounts()), ...extra]
  const devnet = await startDevnet({ chainId: DEVNET_CHAIN_ID, accounts })
  const stop = async () => devnet.stop()
  try {
    return { seed: await seedChain(devnet, source), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
