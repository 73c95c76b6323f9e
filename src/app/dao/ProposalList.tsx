import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { proposalsSelector } from '../../state/daos/proposalSelectors'
import type { ProposalModule } from '../../core/daos/types'
import { useChain } from '../../state/connection'
import { SafeText } from '../../ui/SafeText'
import { paths } from '../paths'
import { StatusBadge } from '../proposal/StatusBadge'
import { PagedList } from '../shell/PagedList'
import { useDao } from './useDao'

export function ProposalList({ module }: { module: ProposalModule }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const dao = useDao()

  return (
    <PagedList
      page={(before?: number) => proposalsSelector({ module, before })}
      labels={{ previous: t('dao.newer'), next: t('dao.older') }}
      empty={
        module.enabled ? (
          <Link to={paths.newProposal(chainId, dao.address)}>{t('dao.noProposals')}</Link>
        ) : (
          t('dao.neverUsed')
        )
      }
    >
      {({ id, title, status }) => (
        <li key={id}>
          <Link className="row-link" to={paths.proposal(chainId, dao.address, module.prefix + id)}>
            <span className="muted mono">{module.prefix + id}</span>
            <span className="grow">
              <SafeText>{title}</SafeText>
            </span>
            <StatusBadge status={status} />
          </Link>
        </li>
      )}
    </PagedList>
  )
}
