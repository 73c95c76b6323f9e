import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import { formatPercent } from '../../core/cosmos/decimal'
import type { ChainProposal } from '../../core/gov/ChainProposal'
import { castStake } from '../../core/gov/tally'
import type { ChainVote } from '../../core/gov/votes'
import { chainVotesSelector, pastVotesSelector } from '../../state/gov'
import { Address } from '../../ui/Address'
import { LongList } from '../../ui/LongList'
import { PagedList } from '../shell/PagedList'

type Props = { proposal: ChainProposal }

/** Who voted how. It may suspend. */
export function ChainVotes({ proposal }: Props) {
  const { t } = useTranslation()
  if (proposal.status !== 'voting') return <PastVotes proposal={proposal} />
  return (
    <PagedList
      page={(from?: string) => chainVotesSelector({ id: proposal.id, from })}
      empty={t('proposal.noVotes')}
    >
      {(vote) => <VoteRow key={vote.voter} vote={vote} />}
    </PagedList>
  )
}

function PastVotes({ proposal }: Props) {
  const { t } = useTranslation()
  const found = useRecoilValue(pastVotesSelector(proposal.id))
  if (!found || found.votes.length === 0) {
    const hadNone = found?.isWhole && castStake(proposal.finalTally) === 0n
    return <p className="empty">{t(hadNone ? 'chainGov.votes.none' : 'chainGov.votes.unavailable')}</p>
  }
  return (
    <>
      <LongList items={found.votes} step={20}>
        {(vote) => <VoteRow key={vote.voter} vote={vote} />}
      </LongList>
      {!found.isWhole && <p className="muted">{t('chainGov.votes.newest')}</p>}
    </>
  )
}

function VoteRow({ vote }: { vote: ChainVote }) {
  const describe = useVoteText()
  return (
    <li className="row">
      <span className="grow">
        <Address address={vote.voter} short />
      </span>
      <span>{describe(vote)}</span>
    </li>
  )
}

export function useVoteText(): (vote: ChainVote) => string {
  const { t, i18n } = useTranslation()
  return ({ parts }) =>
    parts
      .map(({ choice, weight }) => {
        const label = t(`actions.govVote.options.${choice}`)
        return parts.length === 1 ? label : `${label} ${formatPercent(weight, i18n.language)}%`
      })
      .join(', ')
}
