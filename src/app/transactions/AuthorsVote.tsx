import { useId } from 'react'
import { useTranslation } from 'react-i18next'
import type { ProposalContent } from '../../core/daos/proposal'

type Props = { content: ProposalContent; vote?: string; disabled: boolean; onChange(vote?: string): void }

/** Lets an author vote with the same signature and fee that make the proposal. */
export function AuthorsVote({ content, vote, disabled, onChange }: Props) {
  const { t } = useTranslation()
  const id = useId()
  const choices =
    content.options?.map(({ title }, index) => [String(index), `${index + 1}. ${title}`]) ??
    (['yes', 'no', 'abstain'] as const).map((choice) => [choice, t(`transaction.authorsVote.${choice}`)])
  return (
    <div className="field">
      <label htmlFor={id}>{t('transaction.authorsVote.label')}</label>
      <select
        id={id}
        value={vote ?? ''}
        disabled={disabled}
        onChange={(event) => onChange(event.target.value || undefined)}
      >
        <option value="">{t('transaction.authorsVote.later')}</option>
        {choices.map(([choice, label]) => (
          <option key={choice} value={choice}>
            {label}
          </option>
        ))}
      </select>
    </div>
  )
}
