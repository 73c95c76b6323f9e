import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { blockTimeSelector } from '../../state/blocks'
import { useChain } from '../../state/connection'
import { useOptional } from '../../state/useOptional'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { ExpirationText, Time } from '../../ui/Time'
import { DaoCrumb } from '../dao/DaoCrumb'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import { PageTitle } from '../shell/PageTitle'
import { StatusBadge } from './StatusBadge'
import type { ProposalProps } from './types'
import { useHasExpired } from './useHasExpired'

export function ProposalHeader({ module, proposal }: ProposalProps) {
  const { t } = useTranslation()
  const created = useOptional(blockTimeSelector(proposal.startHeight))
  const name = module.prefix + proposal.id
  const newProposal = paths.newProposal(useChain().chainId, useDao().address)
  const height = proposal.startHeight
  const ends = useHasExpired(proposal.expiration) ? 'proposal.ended' : 'proposal.ends'

  return (
    <div className="stack tight">
      <DaoCrumb />
      <PageTitle>{proposal.title}</PageTitle>
      <div className="meta">
        <span className="mono">{name}</span>
        <StatusBadge status={proposal.status} />
        {proposal.proposer && (
          <span>
            <Sentence id="proposal.by" values={{ proposer: <Address address={proposal.proposer} short /> }} />
          </span>
        )}
        <span>
          {created ? (
            <Time millis={created} />
          ) : (
            t(created === null ? 'proposal.noDate' : 'ui.atBlock', { height })
          )}
        </span>
        <span>
          <Sentence id={ends} values={{ when: <ExpirationText expiration={proposal.expiration} /> }} />
        </span>
        <Link to={`${newProposal}?duplicate=${name}`}>{t('proposal.duplicate')}</Link>
      </div>
    </div>
  )
}
