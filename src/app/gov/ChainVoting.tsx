import { toBase64 } from '@cosmjs/encoding'
import { useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import { useRecoilValue } from 'recoil'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { cosmosMsgToProto } from '../../core/cosmos/cosmosMsgToProto'
import { parseJson } from '../../core/cosmos/json'
import type { Dao } from '../../core/daos/types'
import type { ChainProposal } from '../../core/gov/ChainProposal'
import { delegationsSelector } from '../../state/chainModules'
import { chainProposalSelector, chainVoteSelector } from '../../state/gov'
import { useOptional } from '../../state/useOptional'
import { useFresh } from '../../state/useRefresh'
import { type Transaction, useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Sentence } from '../../ui/Sentence'
import { Time } from '../../ui/Time'
import { useStartDraft } from '../control/useStartDraft'
import { useSigningGate } from '../review/useSigningGate'
import { Boundary } from '../shell/Boundary'
import { TransactionStatus } from '../shell/TransactionStatus'
import { SHOWN_CHOICES, Stake } from './ChainTally'
import { useVoteText } from './ChainVotes'

type Props = { proposal: ChainProposal }

const voteMsg = (id: string, vote: string): CosmosMsg => ({
  gov: { vote: { proposal_id: parseJson(id), vote } },
})

export function OwnVote({ proposal }: Props) {
  const { t } = useTranslation()
  const voter = useAccount()?.address
  if (!voter) return proposal.status === 'voting' && <p className="empty">{t('proposal.vote.connect')}</p>
  return <Voter key={voter} proposal={proposal} voter={voter} />
}

function Voter({ proposal, voter }: Props & { voter: string }) {
  const { id, status } = proposal
  const transaction = useTransaction({ kind: 'vote', subject: `gov/${id}/${voter}`, proposal: `#${id}` })
  return (
    <>
      {status === 'voting' && (
        <>
          <Boundary lines={1}>
            <Standing id={id} voter={voter} whose="own" />
          </Boundary>
          <Choices {...{ proposal, voter, transaction }} />
        </>
      )}
      <TransactionStatus
        transaction={{ ...transaction, isHeld: transaction.isHeld && status === 'voting' }}
      />
    </>
  )
}

function Choices({
  proposal: { id, msgs },
  voter,
  transaction,
}: Props & { voter: string; transaction: Transaction }) {
  const { t } = useTranslation()
  const fresh = useFresh()
  const cast = useOptional(chainVoteSelector({ id, voter }))?.parts
  const gate = useSigningGate({
    lists: [msgs],
    transaction,
    purpose: 'vote',
    async reread() {
      const found = await fresh(chainProposalSelector(id))
      if (found?.status !== 'voting') throw new Error(t('chainGov.vote.over'))
      return [found.msgs]
    },
    onSign: (send, choice) => send([voteMsg(id, choice)]),
  })

  return (
    <>
      {gate.verdicts}
      <div className="buttons fill">
        {SHOWN_CHOICES.map((choice) => (
          <button
            key={choice}
            {...gate.buttonProps(choice)}
            disabled={!transaction.canSend || (cast?.length === 1 && cast[0]?.choice === choice)}
          >
            {t(choice === 'no_with_veto' ? 'chainGov.vote.veto' : `proposal.vote.${choice}`)}
          </button>
        ))}
      </div>
      {gate.notice}
    </>
  )
}

/** Opens the editor on a proposal that casts the DAO's vote. */
export function DaoVote({ proposal: { id, votingEndsAt = 0 }, dao }: Props & { dao: Dao }) {
  const { t } = useTranslation()
  const startDraft = useStartDraft(dao.address)
  const fieldId = useId()
  const [choice, setChoice] = useState('')

  function draft() {
    // A DAO's contract parses only the native variants that it was built with, but passes any protobuf on.
    const { typeUrl, value } = cosmosMsgToProto(voteMsg(id, choice), dao.address)
    startDraft({
      title: t('actions.govVote.lead', { option: t(`actions.govVote.options.${choice}`), proposalId: id }),
      msgs: [{ stargate: { type_url: typeUrl, value: toBase64(value) } }],
    })
  }

  return (
    <div className="stack tight dao-vote">
      <div className="field">
        <label className="input-label" htmlFor={fieldId}>
          {t('chainGov.vote.dao.label')}
        </label>
        <select id={fieldId} value={choice} onChange={({ target }) => setChoice(target.value)}>
          <option value="">{t('chainGov.vote.dao.choose')}</option>
          {SHOWN_CHOICES.map((one) => (
            <option key={one} value={one}>
              {t(`actions.govVote.options.${one}`)}
            </option>
          ))}
        </select>
      </div>
      <Boundary lines={1}>
        <Standing id={id} voter={dao.address} whose="dao" />
      </Boundary>
      <button type="button" disabled={choice === ''} onClick={draft}>
        {t('chainGov.vote.dao.draft')}
      </button>
      <p className="muted">
        <Sentence id="chainGov.vote.dao.deadline" values={{ when: <Time millis={votingEndsAt} /> }} />
      </p>
    </div>
  )
}

function Standing({ id, voter, whose }: { id: string; voter: string; whose: 'own' | 'dao' }) {
  const { t } = useTranslation()
  const describe = useVoteText()
  const vote = useRecoilValue(chainVoteSelector({ id, voter }))
  const staked = useRecoilValue(delegationsSelector(voter)).reduce(
    (sum, { amount }) => sum + BigInt(amount),
    0n,
  )
  return (
    <>
      {vote && (
        <p>
          {t(whose === 'own' ? 'proposal.vote.yours' : 'chainGov.vote.dao.cast', { choice: describe(vote) })}
        </p>
      )}
      <p className="muted">
        <Sentence
          id={`chainGov.vote.${whose}.${staked > 0n ? 'stake' : 'noStake'}`}
          values={{ stake: <Stake amount={String(staked)} /> }}
        />
      </p>
    </>
  )
}
