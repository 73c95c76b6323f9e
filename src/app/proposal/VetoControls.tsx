import { useTranslation } from 'react-i18next'
import { proposalAdapterOf } from '../../core/daos/registry'
import type { Transaction } from '../../state/useTransaction'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { ExpirationText } from '../../ui/Time'
import { PausedNotice } from '../dao/PausedNotice'
import { PeriodText } from '../dao/PeriodText'
import { CheckedButton } from '../review/CheckedButton'
import type { ProposalProps } from './types'
import { useRole } from './useRole'

/** Tells everyone who may veto and until when, and gives the vetoer the buttons. */
export function VetoControls({
  module,
  proposal,
  transaction,
}: ProposalProps & { transaction: Transaction }) {
  const { t } = useTranslation()
  const { id, veto, timelockedUntil } = proposal
  const applies = proposal.status === 'open' || timelockedUntil !== undefined
  const asVetoer = useRole(applies ? veto?.vetoer : undefined)
  const { vetoMsg, executeMsg } = proposalAdapterOf(module)
  if (!veto || !applies) return null
  const vetoer = <Address address={veto.vetoer} short />

  return (
    <>
      <p className="muted">
        {timelockedUntil ? (
          <Sentence
            id="proposal.veto.timelocked"
            values={{ vetoer, until: <ExpirationText expiration={timelockedUntil} /> }}
          />
        ) : (
          <Sentence
            id={veto.whileOpen ? 'proposal.veto.whileOpen' : 'proposal.veto.oncePassed'}
            values={{ vetoer, period: <PeriodText period={veto.timelock} /> }}
          />
        )}{' '}
        {veto.earlyExecute && t('proposal.veto.early')}
      </p>
      {asVetoer && vetoMsg && (timelockedUntil || veto.whileOpen) && (
        <button
          type="button"
          disabled={!transaction.canSend}
          onClick={() => transaction.sendWith({ act: 'veto' })([asVetoer(vetoMsg(module, id))])}
        >
          {t('proposal.veto.button')}
        </button>
      )}
      {asVetoer && timelockedUntil && veto.earlyExecute && (
        <>
          <PausedNotice />
          <CheckedButton
            lists={[proposal.msgs]}
            module={module}
            proposal={proposal}
            purpose="execute"
            transaction={transaction}
            onSign={(send) => send([asVetoer(executeMsg(module, id))])}
          >
            {t('proposal.veto.executeEarly')}
          </CheckedButton>
        </>
      )}
    </>
  )
}
