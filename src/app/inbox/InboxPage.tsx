import { Inbox } from 'lucide-react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useFollowedDaos } from '../../state/history/followedDaos'
import { EmptyState } from '../../ui/EmptyState'
import { paths } from '../paths'
import { PageTitle } from '../shell/PageTitle'
import { Shell } from '../shell/Shell'
import { useChains } from '../chains/ChainsProvider'
import { useConfig } from '../useConfig'
import { ChainInbox } from './ChainInbox'

import '../dao/dao.css'

export default function InboxPage() {
  const { t } = useTranslation()
  const configured = useConfig().chains.flatMap(({ chainId, daos }) =>
    daos.map((address) => ({ chainId, address })),
  )
  const { chains } = useChains()
  const all = [...useFollowedDaos(), ...configured].filter((dao) =>
    chains.some(({ chainId }) => chainId === dao.chainId),
  )
  const chainIds = [...new Set(all.map(({ chainId }) => chainId))]
  const daosOn = (chainId: string) => [
    ...new Set(all.flatMap((dao) => (dao.chainId === chainId ? dao.address : []))),
  ]

  return (
    <Shell>
      <div className="stack narrow">
        <div className="stack tight">
          <PageTitle>{t('inbox.title')}</PageTitle>
          <p className="muted">{t('inbox.about')}</p>
        </div>
        {all.length === 0 && (
          <EmptyState icon={<Inbox />}>
            {t('inbox.noDaos')} <Link to={paths.home}>{t('shell.goHome')}</Link>
          </EmptyState>
        )}
        {chainIds.map((chainId) => (
          <ChainInbox key={chainId} chainId={chainId} daos={daosOn(chainId)} />
        ))}
      </div>
    </Shell>
  )
}
