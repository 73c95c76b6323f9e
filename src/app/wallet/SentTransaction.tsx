import { useMemo } from 'react'
import { useTranslation } from 'react-i18next'
import { MessageCards } from '../../cards/MessageCards'
import { ExecutionContext } from '../../actionBase/execution'
import type { Tx } from '../../core/chain/transactions'
import type { CosmosMsg } from '../../core/cosmos/cosmosMsg'
import { Disclosure } from '../../ui/Disclosure'
import { EventList } from '../../ui/EventList'

/** The cards of messages that have run, with the events that they caused. */
export function SentTransaction({ msgs, tx: { events } }: { msgs: CosmosMsg[]; tx: Tx }) {
  const { t } = useTranslation()
  const execution = useMemo(() => ({ msgs, events }), [msgs, events])
  return (
    <ExecutionContext.Provider value={execution}>
      <MessageCards msgs={msgs} />
      <Disclosure summary={t('proposal.execution.events', { count: events.length })}>
        <EventList events={events} />
      </Disclosure>
    </ExecutionContext.Provider>
  )
}
