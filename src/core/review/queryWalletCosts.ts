import type { ChainConfig } from '../chain/config'
import type { FetchFact } from '../chain/gaps'
import { ShortfallError } from '../chain/signing/fee'
import { queryTransferTax } from '../chain/transferTax'
import { queryContractInfo } from '../chain/wasm'
import type { Facts } from './Review'
import type { SimulationResult } from './simulation/SimulationResult'

/** What an account pays besides what its messages say. A simulation pays none of it, and so can succeed in vain. */
export async function queryWalletCosts(
  chain: ChainConfig,
  fetchFact: FetchFact,
  { dao, voice, sender, msgs }: Facts,
  simulation?: SimulationResult,
): Promise<Pick<Facts, 'cost' | 'transferTax' | 'simulation'>> {
  if (dao || voice || msgs.length === 0 || simulation?.outcome !== 'succeeds') return {}
  const costs = await fetchFact({ code: 'fee' }, async (rpc) => {
    if (await queryContractInfo(rpc, sender)) return {}
    // It needs the transaction codecs, which a DAO's review does without.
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
