import { Landmark } from 'lucide-react'
import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useRecoilValue } from 'recoil'
import { useChain } from '../../state/connection'
import { FollowGov, govSupportSelector } from '../../state/gov'
import { EmptyState } from '../../ui/EmptyState'
import { Sentence } from '../../ui/Sentence'
import { paths } from '../paths'
import { PageTitle } from '../shell/PageTitle'

import '../dao/dao.css'

/**
 * Shows a page of the chain's governance, and keeps it fresh, or says that there is none to
 * read. It may suspend.
 */
export function GovSupport({ children }: { children: ReactNode }) {
  const { t } = useTranslation()
  const { chainId, name } = useChain()
  const support = useRecoilValue(govSupportSelector())
  if (support === 'readable') {
    return (
      <>
        <FollowGov />
        {children}
      </>
    )
  }
  return (
    <div className="stack narrow">
      <PageTitle>{t('chainGov.title')}</PageTitle>
      <EmptyState icon={<Landmark />}>
        <Sentence id={`chainGov.support.${support}`} values={{ chain: name }} />{' '}
        <Link to={paths.chain(chainId)}>{t('chainGov.seeDaos')}</Link>
      </EmptyState>
    </div>
  )
}
