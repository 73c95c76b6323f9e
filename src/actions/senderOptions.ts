import type { ChainConfig } from '../core/chain/config'
import type { Module } from '../core/daos/types'
import { ActionOptionsContextType, type SenderOptions } from '../actionBase/types'

/** What actions are made from, for a DAO where `dao` is given, and otherwise for a wallet. */
export function senderOptions(
  { chainId, bech32Prefix, codeIds }: ChainConfig,
  address: string,
  dao?: Module,
): SenderOptions {
  const context: SenderOptions['context'] = dao
    ? { type: ActionOptionsContextType.Dao, coreContract: dao.contract, coreVersion: dao.version }
    : { type: ActionOptionsContextType.Wallet }
  return { chainId, bech32Prefix, codeIds, address, context }
}
