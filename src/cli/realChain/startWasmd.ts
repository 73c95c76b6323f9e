import { rmSync } from 'node:fs'
import { mkdtemp } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { GenesisAccount } from '../../devnet/seed/devChain'
import { WASMD } from './buildWasmd'
import { initWasmdHome } from './initWasmdHome'
import { type NodeOptions, runNode } from './runNode'

export type RunningNode = { rpcUrl: string; chainId: string; stop: () => Promise<void> }

/** Runs the chain that `initWasmdHome` has made in `home`. */
export async function startWasmd(
  home: string,
  options: NodeOptions = {},
  { path, chainId, gasPrice } = WASMD,
): Promise<RunningNode> {
  const flags = ['--log_level', 'warn', '--log_no_color', '--minimum-gas-prices', gasPrice]
  return { ...(await runNode({ path, flags }, home, options)), chainId }
}

/** Starts a new chain, in a temporary directory that goes when it stops. */
export async function startNewWasmd(
  accounts: GenesisAccount[],
  options: NodeOptions = {},
  wasmd = WASMD,
): Promise<RunningNode> {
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
    await initWasmdHome(home, accounts, wasmd)
    node = await startWasmd(home, options, wasmd)
    return { ...node, stop }
  } catch (error) {
    await stop()
    throw error
  }
}
