import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { Markdown } from '../../ui/Markdown'
import { paths } from '../paths'
import { PageTitle } from '../shell/PageTitle'
import { Panel } from '../shell/Panel'
import { Members } from './Members'
import { PausedNotice } from './PausedNotice'
import { ProposalList } from './ProposalList'
import { Treasury } from './Treasury'
import { useDao } from './useDao'

export function DaoPage() {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const dao = useDao()
  const isSingle = dao.proposalModules.length === 1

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
          {dao.proposalModules.map((module) => (
            <Panel key={module.address} title={t(isSingle ? 'dao.proposals' : 'dao.proposalsOf', module)}>
              <ProposalList module={module} />
            </Panel>
          ))}
        </div>
        <div className="stack">
          <Panel title={t('dao.treasury')}>
            <Treasury />
          </Panel>
          <Panel title={t('dao.members')}>
            <Members />
          </Panel>
        </div>
      </div>
    </div>
  )
}
