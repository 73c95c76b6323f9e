import { createContext, useContext } from 'react'
import type { TxEvent } from '../core/chain/transactions'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'

/** The messages that were executed, and the events that they caused. */
type ExecutedMessages = { msgs: CosmosMsg[]; events: TxEvent[] }

export const ExecutionContext = createContext<ExecutedMessages | undefined>(undefined)

export const MessagePositionContext = createContext(0)

/** For a card of executed messages: the execution, and the index in it of the card's first message. */
export function useExecution(): (ExecutedMessages & { position: number }) | undefined {
  const execution = useContext(ExecutionContext)
  const position = useContext(MessagePositionContext)
  return execution && { ...execution, position }
}
