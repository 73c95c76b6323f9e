import { useTranslation } from 'react-i18next'
import { isMemberSelector } from '../../state/daos/daoSelectors'
import { proposalAdapterOf } from '../../core/daos/registry'
import { executionRulesSelector } from '../../state/daos/proposalSelectors'
import { useOptional } from '../../state/useOptional'
import { type Transaction, useTransaction } from '../../state/useTransaction'
import { useAccount } from '../../state/useWallets'
import { Address } from '../../ui/Address'
import { Sentence } from '../../ui/Sentence'
import { PausedNotice } from '../dao/PausedNotice'
import { useDao } from '../dao/useDao'
import { CheckedButton } from '../review/CheckedButton'
import { TransactionStatus } from '../shell/TransactionStatus'
import { useSecondOpinion } from '../transactions/useSecondOpinion'
import type { ProposalProps } from './types'
import { useRole } from './useRole'
import { VetoControls } from './VetoControls'

/** Executes a passed proposal, closes a rejected one, or vetoes. */
export function SettleButtons(props: ProposalProps) {
  const { t } = useTranslation()
  const { module, proposal } = props
  const account = useAccount()
  const sending = useTransaction({
    kind: 'settle',
    act: 'execute',
    subject: `${module.address}/${proposal.id}`,
    proposal: module.prefix + proposal.id,
  })
  const mayExecute = proposal.status === 'passed' || proposal.status === 'veto_timelock'
  const { transaction, notice } = useSecondOpinion(props, sending, mayExecute)

  return (
    <>
      {notice}
      <VetoControls {...props} transaction={transaction} />
      {proposal.status === 'passed' && <Execute {...props} transaction={transaction} />}
      {proposal.closable && (
        <button
          type="button"
          disabled={!transaction.canSend}
          onClick={() =>
            transaction.sendWith({ act: 'close' })([proposalAdapterOf(module).closeMsg(module, proposal.id)])
          }
        >
          {t('proposal.close')}
        </button>
      )}
      {!account && (proposal.status === 'passed' || proposal.closable) && (
        <p className="muted">{t('wallet.needed')}</p>
      )}
      {/* Say that another transaction is pending only if there is something to sign here. */}
      <TransactionStatus
        transaction={{
          ...transaction,
          isHeld: transaction.isHeld && (mayExecute || proposal.closable === true),
        }}
      />
    </>
  )
}

function Execute({ module, proposal, transaction }: ProposalProps & { transaction: Transaction }) {
  const { t } = useTranslation()
  const dao = useDao()
  const address = useAccount()?.address
  const rules = useOptional(executionRulesSelector(module))
  const height = rules?.membersAsOfStart ? proposal.startHeight : undefined
  const isMember = useOptional(
    address && rules?.onlyMembersExecute ? isMemberSelector({ dao, address, height }) : undefined,
  )
  const asExecutor = useRole(rules?.executor)
  const otherExecutor = asExecutor ? undefined : rules?.executor
  const msg = proposalAdapterOf(module).executeMsg(module, proposal.id)

  return (
    <>
      <PausedNotice />
      <CheckedButton
        lists={[proposal.msgs]}
        module={module}
        proposal={proposal}
        purpose="execute"
        transaction={transaction}
        disabled={isMember === false || otherExecutor !== undefined}
        onSign={(send) => send([asExecutor?.(msg) ?? msg])}
      >
        {t('proposal.execute')}
      </CheckedButton>
      {isMember === false && (
        <p className="muted">
          {t(height ? 'proposal.executors.membersAtStart' : 'proposal.executors.members', { height })}
        </p>
      )}
      {otherExecutor && (
        <p className="muted">
          <Sentence
            id="proposal.executors.only"
            values={{ executor: <Address address={otherExecutor} short /> }}
          />
        </p>
      )}
    </>
  )
}
