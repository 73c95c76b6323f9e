import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { blockTimeSelector, latestBlockSelector } from '../../state/blocks'
import { useChain } from '../../state/connection'
import { useOptional } from '../../state/useOptional'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { ExpirationText, Time } from '../../ui/Time'
import { TimeLeft } from '../../ui/TimeLeft'
import { DaoCrumb } from '../dao/DaoCrumb'
import { useDao } from '../dao/useDao'
import { paths } from '../paths'
import { PageTitle } from '../shell/PageTitle'
import { CopySummary } from './CopySummary'
import { StatusBadge } from './StatusBadge'
import type { ProposalProps } from './types'

export function ProposalHeader({ module, proposal }: ProposalProps) {
  const { t } = useTranslation()
  const created = useOptional(blockTimeSelector(proposal.startHeight))
  const name = module.prefix + proposal.id
  const newProposal = paths.newProposal(useChain().chainId, useDao().address)
  const height = proposal.startHeight
  const isOpen = proposal.status === 'open'
  const block = useOptional(isOpen ? latestBlockSelector() : undefined)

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
        {isOpen && (
          <>
            <span>
              <Sentence
                id="proposal.ends"
                values={{ when: <ExpirationText expiration={proposal.expiration} /> }}
              />
            </span>
            <strong>
              <TimeLeft until={proposal.expiration} block={block} />
            </strong>
          </>
        )}
        <Link to={`${newProposal}?duplicate=${name}`}>{t('proposal.duplicate')}</Link>
        <CopySummary module={module} proposal={proposal} />
      </div>
    </div>
  )
}
