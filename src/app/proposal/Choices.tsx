import { useId, useState } from 'react'
import { useTranslation } from 'react-i18next'
import type { Ballot } from '../../core/daos/proposal'
import { proposalAdapterOf } from '../../core/daos/registry'
import { messagesOf } from '../../core/daos/secondOpinion'
import type { Transaction } from '../../state/useTransaction'
import { useSigningGate } from '../review/useSigningGate'
import type { ProposalProps } from './types'
import { useChoiceLabel } from './useChoiceLabel'

type Props = ProposalProps & { ballot: Ballot | null; canVote: boolean; transaction: Transaction }

/** A button for each choice, and the voter's rationale, which can be changed after the vote as well. */
export function Choices({ module, proposal, ballot, canVote, transaction }: Props) {
  const { t } = useTranslation()
  const labelOf = useChoiceLabel(proposal)
  const fieldId = useId()
  const [rationale, setRationale] = useState(ballot?.rationale ?? '')
  const { voteMsg, rationaleMsg } = proposalAdapterOf(module)
  const text = rationale.trim()
  const gate = useSigningGate({
    lists: messagesOf(proposal),
    module,
    proposal,
    transaction,
    purpose: 'vote',
    onSign: (send, choice) => send([voteMsg(module, proposal.id, choice, text)]),
  })

  return (
    <>
      {proposal.takesRationale && (proposal.status === 'open' || rationale !== '' || ballot?.rationale) && (
        <div className="field">
          <label className="input-label" htmlFor={fieldId}>
            {t('proposal.vote.rationale')}
          </label>
          <textarea
            id={fieldId}
            className="rationale"
            rows={2}
            value={rationale}
            onChange={(event) => setRationale(event.target.value)}
          />
        </div>
      )}
      {ballot && rationaleMsg && text !== (ballot.rationale?.trim() ?? '') && (
        <button
          type="button"
          disabled={!transaction.canSend}
          onClick={() => transaction.send([rationaleMsg(module, proposal.id, text)])}
        >
          {t('proposal.vote.saveRationale')}
        </button>
      )}
      {canVote && gate.verdicts}
      {canVote && (
        <div className={proposal.options ? 'option-buttons' : 'buttons fill'}>
          {Object.keys(proposal.votes).map((choice) => (
            <button
              key={choice}
              {...gate.buttonProps(choice)}
              disabled={!transaction.canSend || choice === ballot?.choice}
            >
              {proposal.options
                ? t('proposal.vote.option', { option: labelOf(choice) })
                : t(`proposal.vote.${choice}`)}
            </button>
          ))}
        </div>
      )}
      {canVote && gate.notice}
    </>
  )
}
