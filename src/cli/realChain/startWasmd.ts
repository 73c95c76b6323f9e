import { GAS_PRICE, WASMD_CHAIN_ID } from '../../devnet/seed/devChain'
import { WASMD_PATH } from './buildWasmd'
import { type NodeOptions, runNode } from './runNode'

export type RunningNode = { rpcUrl: string; chainId: string; stop: () => Promise<void> }

/** Runs the chain that `initWasmdHome` has made in `home`. */
export async function startWasmd(home: string, options: NodeOptions = {}): Promise<RunningNode> {
  const flags = ['--log_level', 'warn', '--log_no_color', '--minimum-gas-prices', GAS_PRICE]
  return { ...(await runNode({ path: WASMD_PATH, flags }, home, options)), chainId: WASMD_CHAIN_ID }
}
