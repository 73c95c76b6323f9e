import type { ContractVersion } from '../core/cosmos/contractVersion'
import { type SenderOptions, ActionOptionsContextType } from '../actionBase/types'
import { isCoreOrFork } from '../core/daos/contractKinds'

/** The sender's version if it is a DAO DAO core or a fork of one. Undefined for a wallet or a multisig. */
export function daoCoreVersion({ context }: SenderOptions): ContractVersion | undefined {
  return context.type === ActionOptionsContextType.Dao && isCoreOrFork(context.coreContract)
    ? context.coreVersion
    : undefined
}
