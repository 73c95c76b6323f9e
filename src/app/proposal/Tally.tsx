import { useTranslation } from 'react-i18next'
import { passesAtEnd, yesNeeded } from '../../core/daos/outlook'
import type { Proposal } from '../../core/daos/proposal'
import { type Requirement, requirements } from '../../core/daos/requirements'
import { formatShare } from '../../core/cosmos/amount'
import { formatPercent } from '../../core/cosmos/decimal'
import { Sentence } from '../../ui/Sentence'
import { Power } from '../dao/Power'
import { Outlook } from './Outlook'
import { colorOf, TallyBar } from './TallyBar'
import type { ProposalProps } from './types'
import { useChoiceLabel } from './useChoiceLabel'
import { useHasExpired } from './useHasExpired'

/** The votes so far, against the proposal's threshold and quorum. */
export function Tally({ proposal }: ProposalProps) {
  const { i18n } = useTranslation()
  const { votes, totalPower } = proposal
  const expired = useHasExpired(proposal.expiration)
  const labelOf = useChoiceLabel(proposal)
  const isOpen = proposal.status === 'open' && expired === false
  const atEnd = requirements(proposal, true)

  return (
    <>
      {isOpen && <VotesNeeded proposal={proposal} />}
      <TallyBar proposal={proposal} />
      <ul className="tally">
        {Object.entries(votes).map(([choice, power]) => (
          <li key={choice} data-choice={colorOf(proposal, choice)}>
            <span className="grow">{labelOf(choice)}</span>
            <Power amount={power} />
            <span className="muted share">{formatShare(power, totalPower, i18n.language)}</span>
          </li>
        ))}
      </ul>
      {expired !== undefined &&
        requirements(proposal, expired).map((requirement, index) => (
          <RequirementRow
            key={requirement.kind}
            // While the requirement is not met, show how it would stand if the vote ended now.
            {...(isOpen && !requirement.met ? (atEnd[index] ?? requirement) : requirement)}
            met={requirement.met}
            isMetAtEnd={isOpen && atEnd[index]?.met === true}
          />
        ))}
      <Outlook proposal={proposal} />
    </>
  )
}

function RequirementRow({ kind, rule, power, base, met, isMetAtEnd }: Requirement & { isMetAtEnd: boolean }) {
  const { t, i18n } = useTranslation()
  const percent = 'percent' in rule && formatPercent(rule.percent, i18n.language)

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
        {t(met ? 'proposal.tally.met' : isMetAtEnd ? 'proposal.tally.metAtEnd' : 'proposal.tally.notMet')}
      </span>
    </div>
  )
}

/** Where an open vote stands, in a line or two. */
function VotesNeeded({ proposal }: { proposal: Proposal }) {
  const { t } = useTranslation()
  const needed = yesNeeded(proposal)
  const passes = passesAtEnd(proposal)
  const more = needed !== undefined && needed > 0n && (
    <Sentence
      id={passes ? 'proposal.needs.early' : 'proposal.needs.more'}
      values={{ power: <Power amount={needed} /> }}
    />
  )
  const atEnd = t(passes ? 'proposal.needs.passes' : 'proposal.needs.fails')
  return (
    <div data-outlook={passes ? 'passes' : 'fails'}>
      <p className="outlook">{passes || !more ? atEnd : more}</p>
      {more && <p className="muted small">{passes ? more : atEnd}</p>}
    </div>
  )
}
