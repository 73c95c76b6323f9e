import { useTranslation } from 'react-i18next'
import { Link } from 'react-router'
import { allMsgs } from '../../core/daos/proposal'
import type { Dao } from '../../core/daos/types'
import { latestBlockSelector } from '../../state/blocks'
import { useChain } from '../../state/connection'
import { voterStatusSelector } from '../../state/daos/memberSelectors'
import { useOptional } from '../../state/useOptional'
import { useAccount } from '../../state/useWallets'
import { SafeText } from '../../ui/SafeText'
import { TimeLeft } from '../../ui/TimeLeft'
import { paths } from '../paths'
import { StatusBadge } from '../proposal/StatusBadge'
import { TallyBar } from '../proposal/TallyBar'
import type { ProposalProps } from '../proposal/types'
import { useChoiceLabel } from '../proposal/useChoiceLabel'
import { ActionWords } from './ActionWords'
import { RowVerdict } from './RowVerdict'

type Props = ProposalProps & { dao: Dao; /** For a list that mixes DAOs. */ showsDao?: boolean }

/** A proposal in a list, with what a member decides on. */
export function ProposalRow({ dao, module, proposal, showsDao = false }: Props) {
  const { t } = useTranslation()
  const { id, title, status, startHeight, votes, timelockedUntil } = proposal
  const name = module.prefix + id
  const voter = useAccount()?.address
  const standing = useOptional(
    voter ? voterStatusSelector({ dao, module, voter, id, status, startHeight, votes }) : undefined,
  )
  const deadline = status === 'open' ? proposal.expiration : timelockedUntil
  const block = useOptional(deadline && 'at_height' in deadline ? latestBlockSelector() : undefined)
  const labelOf = useChoiceLabel(proposal)

  return (
    <li data-proposal={name} data-needs-vote={standing?.needsVote ? '' : undefined}>
      <Link className="proposal-row" to={paths.proposal(useChain().chainId, dao.address, name)}>
        <span className="muted mono">{name}</span>
        <span className="row-title">
          <SafeText>{title}</SafeText>
        </span>
        <StatusBadge status={status} />
        <span className="row-facts">
          {showsDao && (
            <strong className="one-line">
              <SafeText>{dao.name}</SafeText>
            </strong>
          )}
          <RowVerdict dao={dao} module={module} proposal={proposal} />
          <ActionWords sender={dao.address} dao={dao} msgs={allMsgs(proposal)} />
          {standing?.needsVote && <span className="needs-vote">{t('rows.needsVote')}</span>}
          {standing?.choice !== undefined && (
            <span className="one-line">{t('rows.voted', { choice: labelOf(standing.choice) })}</span>
          )}
          {deadline && (
            <span>
              <TimeLeft until={deadline} block={block} />
            </span>
          )}
        </span>
        <TallyBar proposal={proposal} isLabelled />
      </Link>
    </li>
  )
}
