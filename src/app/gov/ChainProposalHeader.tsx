import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import type { Dao } from '../../core/daos/types'
import { type ChainProposal, isOpen } from '../../core/gov/ChainProposal'
import { useChain } from '../../state/connection'
import { Address } from '../../ui/Address'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { paths } from '../paths'
import { PageTitle } from '../shell/PageTitle'
import { ChainStatusBadge, PeriodLeft } from './ChainStatus'

export function ChainProposalHeader({ proposal, dao }: { proposal: ChainProposal; dao?: Dao }) {
  const { t } = useTranslation()
  const { chainId } = useChain()
  const { id, title, status, proposer, expedited, submittedAt, votingEndsAt, depositEndsAt } = proposal
  const seer = dao && (
    <Link to={paths.dao(chainId, dao.address)}>
      <SafeText>{dao.name}</SafeText>
    </Link>
  )

  return (
    <div className="stack tight">
      <Link className="crumb" to={paths.gov(chainId, dao?.address)}>
        {t('chainGov.title')}
      </Link>
      <PageTitle>{title || t('chainGov.name', { id })}</PageTitle>
      <div className="meta">
        <span className="mono">#{id}</span>
        <ChainStatusBadge proposal={proposal} />
        {expedited && <span className="tag">{t('chainGov.expedited')}</span>}
        {proposer && (
          <span>
            <Sentence id="proposal.by" values={{ proposer: <Address address={proposer} short /> }} />
          </span>
        )}
        <Time millis={submittedAt} />
        {isOpen(proposal) && (
          <>
            <span>
              <Sentence
                id={status === 'deposit' ? 'chainGov.deposit.ends' : 'proposal.ends'}
                values={{ when: <Time millis={votingEndsAt ?? depositEndsAt} /> }}
              />
            </span>
            <strong>
              <PeriodLeft proposal={proposal} />
            </strong>
          </>
        )}
        {seer && (
          <span>
            <Sentence id="chainGov.seenBy" values={{ dao: seer }} />
          </span>
        )}
      </div>
    </div>
  )
}
