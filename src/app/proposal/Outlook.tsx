import { useTranslation } from 'react-i18next'
import { sameJson } from '../../core/cosmos/json'
import type { Proposal } from '../../core/daos/proposal'
import { leadingChoice } from '../../core/daos/requirements'
import { Sentence } from '../../ui/Sentence'
import { ExpirationText } from '../../ui/Time'
import { useChoiceLabel } from './useChoiceLabel'
import { useHasExpired } from './useHasExpired'

/**
 * What the counts alone do not tell: which option leads, and why a proposal with enough votes is still open.
 */
export function Outlook({ proposal }: { proposal: Proposal }) {
  const { t } = useTranslation()
  const { options, votes, status, minVotingPeriod, allowRevoting } = proposal
  const labelOf = useChoiceLabel(proposal)
  const minimumIsOver = useHasExpired(minVotingPeriod ?? { never: {} })
  const leader = leadingChoice(votes)
  const hasVotes = Object.values(votes).some((power) => power !== '0')
  const isOpen = status === 'open'

  return (
    <>
      {options && hasVotes && (
        <p>
          {leader === undefined
            ? t('proposal.tally.tie')
            : t('proposal.tally.leader', { option: labelOf(leader) })}
        </p>
      )}
      {isOpen && proposal.individualVotes && !sameJson(proposal.individualVotes, votes) && (
        <p className="muted">{t('delegation.countsAtEnd')}</p>
      )}
      {isOpen && allowRevoting && <p className="muted">{t('proposal.tally.revoting')}</p>}
      {isOpen && minVotingPeriod && minimumIsOver === false && (
        <p className="muted">
          <Sentence
            id="proposal.tally.minimum"
            values={{ when: <ExpirationText expiration={minVotingPeriod} /> }}
          />
        </p>
      )}
    </>
  )
}
