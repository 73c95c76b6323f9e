import { useEffect } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { proposalsSelector } from '../../state/daos/proposalSelectors'
import type { ProposalModule } from '../../core/daos/types'
import { useChain } from '../../state/connection'
import { markSeen } from '../../state/history/seenProposals'
import { useOptional } from '../../state/useOptional'
import { paths } from '../paths'
import { PagedList } from '../shell/PagedList'
import { useUrlParam } from '../shell/useUrlParam'
import { ProposalRow } from './ProposalRow'
import { useDao } from './useDao'

export function ProposalList({ module }: { module: ProposalModule }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const dao = useDao()
  const [trail, setTrail] = useUrlParam(`before${module.prefix}`)
  const cursors = (trail.match(/\d{1,15}/g) ?? []).map(Number)
  const page = useOptional(
    cursors.length === 0 ? proposalsSelector({ module, before: undefined }) : undefined,
  )
  const newest = page && (page.items[0]?.id ?? 0)
  useEffect(() => {
    if (newest !== undefined) markSeen(chainId, { [module.address]: newest })
  }, [chainId, module.address, newest])

  return (
    <PagedList
      page={(before?: number) => proposalsSelector({ module, before })}
      trail={[cursors, (next) => setTrail(next.join('-'))]}
      labels={{ previous: t('dao.newer'), next: t('dao.older') }}
      empty={
        module.enabled ? (
          <Link to={paths.newProposal(chainId, dao.address)}>{t('dao.noProposals')}</Link>
        ) : (
          t('dao.neverUsed')
        )
      }
    >
      {(proposal) => <ProposalRow key={proposal.id} dao={dao} module={module} proposal={proposal} />}
    </PagedList>
  )
}
