import { rmSync } from 'node:fs'
import { mkdtemp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { devGenesisAccounts, type GenesisAccount } from '../../devnet/seed/devChain'
import { type ContractSource, seedChain } from '../../devnet/seed/seedChain'
import type { SeededNode } from '../startSeededDevnet'
import { initWasmdHome } from './initWasmdHome'
import { type RunningNode, startWasmd } from './startWasmd'

/** Starts and seeds a new chain, in a temporary directory that goes when it stops. */
export async function startSeededWasmd(
  source: ContractSource,
  extra: GenesisAccount[] = [],
  rpcPort?: number,
): Promise<SeededNode> {
  const home = await mkdtemp(join(tmpdir(), 'docket-wasmd-'))
  const removeHome = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  process.once('exit', removeHome)

  let node: RunningNode | undefined
  const stop = async () => {
    await node?.stop()
    process.off('exit', removeHome)
    removeHome()
  }
  try {
    await initWasmdHome(home, [...(await devGenesisAccounts({ hasStaking: true })), ...extra])
    node = await startWasmd(home, { rpcPort })
    return { seed: await seedChain(node, source), stop }
  } catch (error) {
    await stop()
    throw error
  }
}
