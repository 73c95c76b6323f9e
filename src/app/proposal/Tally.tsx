import { useTranslation } from 'react-i18next'
import { DECIMAL_PLACES, decimalAtomics, type Requirement, requirements } from '../../adapters/requirements'
import { formatAmount, formatShare } from '../../cosmos/amount'
import { Sentence } from '../../ui/Sentence'
import { Power } from '../dao/Power'
import type { ProposalProps } from './types'
import { useHasExpired } from './useHasExpired'

const CHOICES = ['yes', 'no', 'abstain'] as const

/** The votes so far, against the proposal's threshold and quorum. */
export function Tally({ proposal }: ProposalProps) {
  const { t, i18n } = useTranslation()
  const { votes, totalPower } = proposal
  const expired = useHasExpired(proposal.expiration)

  return (
    <>
      <div className="bar" aria-hidden="true">
        {CHOICES.map((choice) => (
          <span
            key={choice}
            data-choice={choice}
            style={{ width: formatShare(votes[choice], totalPower, 'en') }}
          />
        ))}
      </div>
      <ul className="tally">
        {CHOICES.map((choice) => (
          <li key={choice} data-choice={choice}>
            <span className="grow">{t(`proposal.choice.${choice}`)}</span>
            <Power amount={votes[choice]} />
            <span className="muted share">{formatShare(votes[choice], totalPower, i18n.language)}</span>
          </li>
        ))}
      </ul>
      {expired !== undefined &&
        requirements(proposal, expired).map((requirement) => (
          <RequirementRow key={requirement.kind} {...requirement} />
        ))}
    </>
  )
}

function RequirementRow({ kind, rule, power, base, met }: Requirement) {
  const { t, i18n } = useTranslation()
  const percent =
    'percent' in rule && formatAmount(decimalAtomics(rule.percent), DECIMAL_PLACES - 2, i18n.language)

  return (
    <div className="requirement" data-requirement={kind} data-met={met}>
      <div className="grow">
        <strong>{t(`proposal.tally.${kind}`)}</strong>{' '}
        {'count' in rule ? (
          <Sentence id="proposal.tally.count" values={{ power: <Power amount={rule.count} /> }} />
        ) : (
          t(percent ? 'proposal.tally.percent' : 'proposal.tally.majority', { percent })
        )}
        <div className="muted">
          <Sentence
            id={`proposal.tally.${kind}Progress`}
            values={{
              power: <Power amount={power} />,
              base: <Power amount={base} />,
              share: formatShare(power, base, i18n.language),
            }}
          />
        </div>
      </div>
      <span className={met ? 'tag success' : 'tag'}>
        {t(met ? 'proposal.tally.met' : 'proposal.tally.notMet')}
      </span>
    </div>
  )
}
