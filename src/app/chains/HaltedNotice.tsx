import { useTranslation } from 'react-i18next'
import type { ChainSummary } from '../../core/chain/config'
import { traitsOf } from '../../core/chain/traits'
import { Notice } from '../../ui/Notice'

/** Says why a chain that old links and settings lead to is no longer offered. */
export function HaltedNotice({ chain }: { chain: ChainSummary }) {
  const { t, i18n } = useTranslation()
  const { haltedSince } = traitsOf(chain.chainId)
  if (!haltedSince) return null
  const month = { year: 'numeric', month: 'long', timeZone: 'UTC' } as const
  const since = new Date(haltedSince).toLocaleDateString(i18n.language, month)
  return (
    <Notice tone="warning" code="chainHalted">
      {t('shell.chainHalted', { chain: chain.name, since })}
    </Notice>
  )
}
