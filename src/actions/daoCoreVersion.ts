import type { ContractVersion } from '../core/cosmos/contractVersion'
import { type ActionOptions, ActionOptionsContextType } from './types'

/** The sender's version if it is a DAO DAO core or a fork of one. Undefined for a wallet or a multisig. */
export function daoCoreVersion({ context }: ActionOptions): ContractVersion | undefined {
  return context.type === ActionOptionsContextType.Dao && context.coreContract.endsWith('-core')
    ? context.coreVersion
    : undefined
}
