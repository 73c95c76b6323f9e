import { useTranslation } from 'react-i18next'
import { senderOptions } from '../senderOptions'
import type { ActionOptions } from '../../actionBase/types'
import type { ChainConfig } from '../../core/chain/config'
import { useChain } from '../../state/connection'
import type { Dao } from '../../core/daos/types'

const byChain = new WeakMap<ChainConfig, Map<string, ActionOptions>>()

/**
 * The options of a sender: a DAO where one is given, or else a wallet. All callers get the same object, so
 * that its actions are made once.
 */
export function useSenderOptions(address: string, dao?: Dao): ActionOptions {
  const { t, i18n } = useTranslation()
  const chain = useChain()
  const known = byChain.get(chain) ?? new Map<string, ActionOptions>()
  const key = JSON.stringify([i18n.language, i18n.resolvedLanguage, address, dao?.contract, dao?.version])
  const options = known.get(key) ?? { t, ...senderOptions(chain, address, dao) }
  byChain.set(chain, known.set(key, options))
  return options
}
