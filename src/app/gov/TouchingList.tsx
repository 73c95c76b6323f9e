import { useId } from 'react'
import { useTranslation } from 'react-i18next'
import { errorMessage } from '../../core/cosmos/errorMessage'
import type { Reading } from '../../state/chainReading'
import { Address } from '../../ui/Address'
import { Notice } from '../../ui/Notice'
import { SafeText } from '../../ui/SafeText'
import { Sentence } from '../../ui/Sentence'
import { VerdictLine } from '../review/VerdictLine'
import { LinkList } from '../shell/LinkList'
import { ChainProposalRow } from './ChainProposalRow'
import { mayMissOne, type Touching } from './useTouching'

const GRAVEST_FIRST = ['risk', 'checking', 'incomplete', 'caution', 'clear']

/** `isInInbox` where it mixes DAOs, under the heading of a chain. */
type Props = { reading: Reading<Touching>; isInInbox?: boolean }

/**
 * The chain's proposals that touch a DAO, and what could not be looked at. Nothing where there is neither.
 */
export function TouchingList({ reading: { value, failure, reload }, isInInbox = false }: Props) {
  const { t } = useTranslation()
  const headingId = useId()
  const Heading = isInInbox ? 'h3' : 'h2'
  const found = Object.entries(value?.byDao ?? {})
  const missed = found.filter(([, one]) => mayMissOne(one))
  // Sort the gravest first: anyone can submit proposals that name a DAO, and they must not
  // push a risk out of sight.
  const items = found
    .flatMap(([, one]) => one.items)
    .sort(
      (a, b) =>
        GRAVEST_FIRST.indexOf(a.verdict) - GRAVEST_FIRST.indexOf(b.verdict) ||
        Number(b.proposal.id) - Number(a.proposal.id),
    )
  const again = (
    <button type="button" onClick={reload}>
      {t('ui.tryAgain')}
    </button>
  )

  return (
    <>
      {failure && (
        <Notice tone="warning" code="chainProposalsUnread">
          <Sentence id="chainGov.touching.failed" values={{ reason: errorMessage(failure.error) }} /> {again}
        </Notice>
      )}
      {missed.map(([address, { failure: reason }]) => (
        <Notice key={address} tone="warning" code="chainProposalsUnread">
          <Sentence id="chainGov.touching.missed" values={{ dao: <Address address={address} short /> }} />{' '}
          {reason && <SafeText>{reason}</SafeText>} {again}
        </Notice>
      ))}
      {items.length > 0 && (
        <section
          className="panel"
          data-inbox={isInInbox ? 'chain' : undefined}
          aria-labelledby={isInInbox ? undefined : headingId}
        >
          <Heading id={headingId}>
            {t('chainGov.touching.title')} <span className="tag">{items.length}</span>
          </Heading>
          <p className="muted">{t('chainGov.touching.about')}</p>
          <LinkList param="chain" items={items} step={10}>
            {({ dao, proposal, touch, verdict }) => (
              <ChainProposalRow key={`${dao.address}/${proposal.id}`} proposal={proposal} dao={dao.address}>
                {isInInbox && (
                  <strong className="one-line">
                    <SafeText>{dao.name}</SafeText>
                  </strong>
                )}
                <VerdictLine verdict={verdict} size="tag" />
                {touch === 'maybe' && <span>{t('chainGov.touching.maybe')}</span>}
              </ChainProposalRow>
            )}
          </LinkList>
        </section>
      )}
    </>
  )
}
