import { useTranslation } from 'react-i18next'
import { formatShare } from '../../core/cosmos/amount'
import { yesNeeded } from '../../core/daos/outlook'
import type { Proposal } from '../../core/daos/proposal'
import { useChoiceLabel } from './useChoiceLabel'

const OPTION_COLORS = 5

export function colorOf({ options }: Proposal, choice: string): string {
  return options?.[Number(choice)] ? `option-${Number(choice) % OPTION_COLORS}` : choice
}

/**
 * The votes as parts of all voting power, with a mark where yes settles an open vote.
 * `isLabelled` where no table follows.
 */
export function TallyBar({ proposal, isLabelled = false }: { proposal: Proposal; isLabelled?: boolean }) {
  const { i18n } = useTranslation()
  const labelOf = useChoiceLabel(proposal)
  const { votes, totalPower, status } = proposal
  const needed = status === 'open' ? yesNeeded(proposal) : undefined
  const label = Object.entries(votes)
    .map(([choice, power]) => `${labelOf(choice)} ${formatShare(power, totalPower, i18n.language)}`)
    .join(', ')

  return (
    <span
      className="tally-bar"
      {...(isLabelled ? { role: 'img', 'aria-label': label, title: label } : { 'aria-hidden': true })}
    >
      <span className="bar">
        {Object.entries(votes).map(([choice, power]) => (
          <span
            key={choice}
            data-choice={colorOf(proposal, choice)}
            style={{ width: formatShare(power, totalPower, 'en') }}
          />
        ))}
      </span>
      {needed !== undefined && needed > 0n && (
        <span
          className="threshold-mark"
          style={{ left: formatShare(BigInt(votes.yes ?? 0) + needed, totalPower, 'en') }}
        />
      )}
    </span>
  )
}
