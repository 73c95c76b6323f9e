import { useTranslation } from 'react-i18next'
import { useRecoilValue, waitForAll } from 'recoil'
import { powerSelector } from '../../state/daos/daoSelectors'
import { ballotSelector, delegatedPowerSelector } from '../../state/daos/proposalSelectors'
import { type Transaction, useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Sentence } from '../../ui/Sentence'
import { Power } from '../dao/Power'
import { useDao } from '../dao/useDao'
import { Boundary } from '../shell/Boundary'
import { TransactionStatus } from '../shell/TransactionStatus'
import { useSecondOpinion } from '../transactions/useSecondOpinion'
import { Choices } from './Choices'
import type { ProposalProps } from './types'
import { useChoiceLabel } from './useChoiceLabel'
import { useHasExpired } from './useHasExpired'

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
  const sending = useTransaction({
    kind: 'vote',
    subject: `${props.module.address}/${props.proposal.id}/${props.voter}`,
    proposal: props.module.prefix + props.proposal.id,
  })
  const { transaction, notice } = useSecondOpinion(props, sending, props.takesVotes)
  return (
    <>
      {notice}
      <Boundary lines={1}>
        <VoterPower {...props} transaction={transaction} />
      </Boundary>
      <TransactionStatus
        transaction={{ ...transaction, isHeld: transaction.isHeld && props.proposal.status === 'open' }}
      />
    </>
  )
}

/** The voter's ballot and power, and what they can still do. */
function VoterPower({
  module,
  proposal,
  voter,
  takesVotes,
  transaction,
}: VoterProps & { transaction: Transaction }) {
  const { t } = useTranslation()
  const { id, startHeight: height } = proposal
  const dao = useDao()
  const labelOf = useChoiceLabel(proposal)
  const [power, ballot, delegated] = useRecoilValue(
    waitForAll([
      powerSelector({ dao, address: voter, height }),
      ballotSelector({ module, id, voter }),
      delegatedPowerSelector({ module, id, startHeight: height, voter }),
    ]),
  )
  const canVote = takesVotes && (ballot ? proposal.allowRevoting : power !== '0')
  if (!ballot && !canVote)
    return takesVotes && <p className="empty">{t('proposal.vote.noPower', { height })}</p>

  return (
    <>
      {ballot && <p>{t('proposal.vote.yours', { choice: labelOf(ballot.choice) })}</p>}
      {canVote && (
        <p className="muted">
          <Sentence id="proposal.vote.power" values={{ power: <Power amount={power} />, height }} />{' '}
          {delegated !== '0' && (
            <>
              <Sentence
                id="delegation.power"
                values={{
                  delegated: <Power amount={delegated} />,
                  total: <Power amount={String(BigInt(power) + BigInt(delegated))} />,
                }}
              />{' '}
            </>
          )}
          {proposal.status !== 'open' && t('proposal.vote.late')}
        </p>
      )}
      {takesVotes && <Choices {...{ module, proposal, ballot, canVote, transaction }} />}
    </>
  )
}
