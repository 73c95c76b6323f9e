import type { ChainConfig } from '../chain/config'
import type { FetchFact } from '../chain/gaps'
import { ShortfallError } from '../chain/signing/fee'
import { queryTransferTax } from '../chain/transferTax'
import { queryContractInfo } from '../chain/wasm'
import type { Facts } from './Review'
import type { SimulationResult } from './simulation/SimulationResult'

/**
 * What an account pays beyond its messages: the fee and any tax. A simulation pays neither, so it can succeed
 * where the transaction would fail.
 */
export async function queryWalletCosts(
  chain: ChainConfig,
  fetchFact: FetchFact,
  { dao, voice, sender, msgs }: Facts,
  simulation?: SimulationResult,
): Promise<Pick<Facts, 'cost' | 'transferTax' | 'simulation'>> {
  if (dao || voice || msgs.length === 0 || simulation?.outcome !== 'succeeds') return {}
  const costs = await fetchFact({ code: 'fee' }, async (rpc) => {
    if (await queryContractInfo(rpc, sender)) return {}
    // Loaded on demand, since it needs the transaction codecs and a DAO's review does not.
    const { previewFee } = await import('../chain/signing/previewFee')
    const [cost, transferTax] = await Promise.all([
      previewFee({ chain, rpc }, sender, msgs),
      queryTransferTax(rpc),
    ])
    return { cost, transferTax }
  })
  const shortfall = costs?.cost?.shortfall
  if (!shortfall) return costs ?? {}
  return { ...costs, simulation: { outcome: 'fails', reason: new ShortfallError(shortfall).message } }
}
