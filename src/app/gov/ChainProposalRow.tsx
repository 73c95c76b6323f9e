import type { ReactNode } from 'react'
import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { type ChainProposal, govAccount, isOpen } from '../../core/gov/ChainProposal'
import { useChain } from '../../state/connection'
import { SafeText } from '../../ui/SafeText'
import { Time } from '../../ui/Time'
import { ActionWords } from '../dao/ActionWords'
import { paths } from '../paths'
import { ChainStatusBadge, PeriodLeft } from './ChainStatus'

/** `dao` is the one from whose side it opens, and `children` lead its facts. */
type Props = { proposal: ChainProposal; dao?: string; children: ReactNode }

export function ChainProposalRow({ proposal, dao, children }: Props) {
  const { t } = useTranslation()
  const { chainId, bech32Prefix } = useChain()
  const { id, title, msgs, votingEndsAt = proposal.submittedAt } = proposal

  return (
    <li data-gov-proposal={id}>
      <Link className="proposal-row" to={paths.govProposal(chainId, id, dao)}>
        <span className="muted mono">#{id}</span>
        <span className="row-title">
          <SafeText>{title || t('chainGov.name', { id })}</SafeText>
        </span>
        <ChainStatusBadge proposal={proposal} />
        <span className="row-facts">
          {children}
          <ActionWords sender={govAccount(bech32Prefix)} msgs={msgs} />
          <span>
            {isOpen(proposal) ? <PeriodLeft proposal={proposal} /> : <Time millis={votingEndsAt} />}
          </span>
        </span>
      </Link>
    </li>
  )
}
