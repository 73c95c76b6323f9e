import { useTranslation } from 'react-i18next'
import type { DurationValue } from '../../core/read/fieldValues'
import { BLOCK_SECONDS } from '../../core/cosmos/expiration'
import { SHORTEST_VOTE_SECONDS } from '../../core/review/governance/passRules'
import { DurationInput } from '../../ui/inputs/DurationInput'
import type { InputProps } from '../../ui/inputs/useInput'

/** How long a vote stays open. A period in which nobody can vote would lock the DAO for good. */
export function VotingPeriodInput(props: InputProps) {
  const { t } = useTranslation()
  const isLongEnough = ({ unit, count }: DurationValue) =>
    Number(count) * (unit === 'height' ? BLOCK_SECONDS : 1) >= SHORTEST_VOTE_SECONDS ||
    t('review.periodTooShort', { blocks: SHORTEST_VOTE_SECONDS / BLOCK_SECONDS })
  return <DurationInput {...props} validation={[isLongEnough]} />
}
