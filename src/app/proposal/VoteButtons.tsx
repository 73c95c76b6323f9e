import { useTranslation } from 'react-i18next'
import { useRecoilValue, waitForAll } from 'recoil'
import { powerSelector } from '../../adapters/daoSelectors'
import { ballotSelector, proposalAdapterOf } from '../../adapters/proposalSelectors'
import { type Transaction, useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Sentence } from '../../ui/Sentence'
import { Power } from '../dao/Power'
import { useDao } from '../dao/useDao'
import { Boundary } from '../shell/Boundary'
import { TransactionStatus } from '../shell/TransactionStatus'
import type { ProposalProps } from './types'
import { useHasExpired } from './useHasExpired'

const CHOICES = ['yes', 'no', 'abstain']

export function VoteButtons(props: ProposalProps) {
  const { t } = useTranslation()
  const { proposal } = props
  const voter = useAccount()?.address
  const expired = useHasExpired(proposal.expiration)
  const isOpen = proposal.status === 'open'
  const takesVotes = isOpen || (proposal.takesLateVotes && expired === false)
  if (!voter) return isOpen && <p className="empty">{t('proposal.vote.connect')}</p>
  return <Voter key={voter} {...props} voter={voter} takesVotes={takesVotes} />
}

type VoterProps = ProposalProps & { voter: string; takesVotes: boolean }

function Voter(props: VoterProps) {
  const transaction = useTransaction()
  return (
    <>
      <Boundary lines={1}>
        <Choices {...props} transaction={transaction} />
      </Boundary>
      <TransactionStatus transaction={transaction} />
    </>
  )
}

function Choices({
  module,
  proposal,
  voter,
  takesVotes,
  transaction,
}: VoterProps & { transaction: Transaction }) {
  const { t } = useTranslation()
  const { id, startHeight: height } = proposal
  const dao = useDao()
  const [power, ballot] = useRecoilValue(
    waitForAll([powerSelector({ dao, address: voter, height }), ballotSelector({ module, id, voter })]),
  )
  const voted = ballot && <p>{t('proposal.vote.yours', { choice: t(`proposal.choice.${ballot.choice}`) })}</p>
  if (!takesVotes || (ballot && !proposal.allowRevoting)) return voted
  if (power === '0') return <p className="empty">{t('proposal.vote.noPower', { height })}</p>

  return (
    <>
      {voted}
      <p className="muted">
        <Sentence id="proposal.vote.power" values={{ power: <Power amount={power} />, height }} />{' '}
        {proposal.status !== 'open' && t('proposal.vote.late')}
      </p>
      <div className="buttons fill">
        {CHOICES.map((choice) => (
          <button
            key={choice}
            type="button"
            disabled={!transaction.canSend || choice === ballot?.choice}
            onClick={() => transaction.send([proposalAdapterOf(module).voteMsg(module, id, choice)])}
          >
            {t(`proposal.vote.${choice}`)}
          </button>
        ))}
      </div>
    </>
  )
}
