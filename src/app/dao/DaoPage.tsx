import { lazy } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { findAdapter, VOTING_ADAPTERS } from '../../core/daos/registry'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { Markdown } from '../../ui/Markdown'
import { paths } from '../paths'
import { ExportProposals } from '../sheets/ExportProposals'
import { PageTitle } from '../shell/PageTitle'
import { Panel } from '../shell/Panel'
import { Members } from './Members'
import { ModulePanels } from './ModulePanels'
import { PausedNotice } from './PausedNotice'
import { Treasury } from './Treasury'
import { useDao } from './useDao'

const StakingPanel = lazy(() => import('./staking/StakingPanel'))

export default function DaoPage() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const dao = useDao()
  const staking = findAdapter(VOTING_ADAPTERS, dao.votingModule)?.staking
  const enabledFirst = [...dao.proposalModules].sort((a, b) => Number(b.enabled) - Number(a.enabled))

  return (
    <div className="stack">
      <div className="page-head">
        <div className="grow stack tight">
          <PageTitle>{dao.name}</PageTitle>
          <Markdown>{dao.description}</Markdown>
          <div className="muted">
            <Address address={dao.address} />
          </div>
        </div>
        <div className="buttons">
          <Link className="button" to={paths.daoInspect(chainId, dao.address)}>
            {t('inspect.title')}
          </Link>
          <Link className="button primary" to={paths.newProposal(chainId, dao.address)}>
            {t('compose.title')}
          </Link>
        </div>
      </div>
      <PausedNotice />
      <div className="columns">
        <div className="stack">
          {enabledFirst.map((module) => (
            <ModulePanels key={module.address} module={module} />
          ))}
          <ExportProposals />
        </div>
        <div className="stack">
          <Panel title={t('dao.treasury')}>
            <Treasury />
          </Panel>
          {staking && (
            <Panel title={t('staking.title')}>
              <StakingPanel staking={staking} />
            </Panel>
          )}
          <Panel title={t('dao.members')}>
            <Members />
          </Panel>
        </div>
      </div>
    </div>
  )
}
