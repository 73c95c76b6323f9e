import { lazy } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { findAdapter, VOTING_ADAPTERS } from '../../core/daos/registry'
import { useChain } from '../../state/connection'
import { daoNamesSelector } from '../../state/names/nameSelectors'
import { useOptional } from '../../state/useOptional'
import { Sentence } from '../../ui/Sentence'
import { DaoTouching } from '../gov/DaoTouching'
import { GovLink } from '../gov/GovLink'
import { DaoLink } from '../home/DaoLink'
import { paths } from '../paths'
import { PluginSlot } from '../plugins/PluginSlot'
import { ExportProposals } from '../sheets/ExportProposals'
import { Panel } from '../shell/Panel'
import { ClaimsPanel } from '../treasury/ClaimsPanel'
import { DaoFrame } from './DaoFrame'
import { Members } from './Members'
import { ModulePanels } from './ModulePanels'
import { ProposalFilter, useProposalFilter } from './ProposalFilter'
import { Treasury } from './Treasury'
import { useDao } from './useDao'

const SearchResults = lazy(() => import('./SearchResults'))
const StakingPanel = lazy(() => import('./staking/StakingPanel'))

export default function DaoPage() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const dao = useDao()
  const staking = findAdapter(VOTING_ADAPTERS, dao.votingModule)?.staking
  const enabledFirst = [...dao.proposalModules].sort((a, b) => Number(b.enabled) - Number(a.enabled))

  const filter = useProposalFilter()
  const seeAll = (to: string, label: string) => <Link to={to}>{t(label)}</Link>

  return (
    <DaoFrame>
      <div className="columns">
        <div className="stack">
          <DaoTouching />
          <ProposalFilter {...filter} />
          {filter.query.trim() || filter.status ? (
            <Panel title={t('dao.proposals')}>
              <SearchResults query={filter.query} status={filter.status} />
            </Panel>
          ) : (
            enabledFirst.map((module) => <ModulePanels key={module.address} module={module} />)
          )}
          <div className="stack tight">
            <ExportProposals />
            <p className="muted small">
              <Sentence
                id="dao.exportNote"
                values={{ ledger: seeAll(paths.treasury(chainId, dao.address), 'ledger.link') }}
              />
            </p>
          </div>
        </div>
        <div className="stack">
          <ClaimsPanel />
          <Panel
            title={t('dao.treasury')}
            tools={seeAll(paths.treasury(chainId, dao.address), 'dao.allHoldings')}
          >
            <Treasury />
          </Panel>
          {staking && (
            <Panel title={t('staking.title')}>
              <StakingPanel staking={staking} />
            </Panel>
          )}
          <Panel
            title={t('dao.members')}
            tools={seeAll(paths.members(chainId, dao.address), 'dao.allMembers')}
          >
            <Members />
          </Panel>
          <PluginSlot slot="daoPanel" />
          <SubDaoLinks />
          <GovLink dao={dao.address} />
        </div>
      </div>
    </DaoFrame>
  )
}

function SubDaoLinks() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const subDaos = useOptional(daoNamesSelector(useDao()))?.subDaos ?? []
  if (subDaos.length === 0) return null
  return (
    <Panel title={t('treasury.subDaos')}>
      <ul className="rows">
        {subDaos.map(({ address, name }) => (
          <DaoLink key={address} chainId={chainId} address={address} name={name || undefined} />
        ))}
      </ul>
    </Panel>
  )
}
