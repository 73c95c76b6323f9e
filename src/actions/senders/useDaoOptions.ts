import { useTranslation } from 'react-i18next'
import { type ActionOptions, ActionOptionsContextType } from '../types'
import type { ChainConfig } from '../../core/chain/config'
import { useChain } from '../../state/connection'
import type { Dao } from '../../core/daos/types'

const byChain = new WeakMap<ChainConfig, Map<string, ActionOptions>>()

/** The options of a DAO as the sender. All callers get the same object, so that its actions are made once. */
export function useDaoOptions({ address, contract, version }: Dao): ActionOptions {
  const { t, i18n } = useTranslation()
  const chain = useChain()
  const { chainId, bech32Prefix, codeIds } = chain
  const known = byChain.get(chain) ?? new Map<string, ActionOptions>()
  const key = JSON.stringify([i18n.language, i18n.resolvedLanguage, address, contract, version])
  const options = known.get(key) ?? {
    t,
    chainId,
    bech32Prefix,
    codeIds,
    address,
    context: { type: ActionOptionsContextType.Dao, coreContract: contract, coreVersion: version },
  }
  byChain.set(chain, known.set(key, options))
  return options
}
