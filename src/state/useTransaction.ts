import { useRef, useState } from 'react'
import { useRecoilValue } from 'recoil'
import {
  awaitTransaction,
  sendTransaction,
  type TxOutcome,
  type TxStage,
} from '../core/chain/sendTransaction'
import type { Tx } from '../core/chain/transactions'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { connectionAtom } from './connection'
import { useRefresh } from './useRefresh'
import { useAccount } from './useWallets'

type Request = { sender?: string; messages: CosmosMsg[]; onSuccess?: (tx: Tx) => void }

/** Twice the usual margin, for a transaction that ran out of gas. */
const RETRY_GAS_MULTIPLIER = 2.8

export type Transaction = ReturnType<typeof useTransaction>

/** Sends messages as the connected account, and refreshes the page's state before it reports the outcome. */
export function useTransaction() {
  const { chain, rpc, live } = useRecoilValue(connectionAtom)
  const account = useAccount()
  const refresh = useRefresh()
  const [{ stage, outcome }, setState] = useState<{ stage?: TxStage; outcome?: TxOutcome }>({})
  const last = useRef<Request>()
  // State lags a render behind, which a double click would outrun.
  const running = useRef(false)

  async function follow(firstStage: TxStage, start: () => Promise<TxOutcome>) {
    if (running.current) return
    running.current = true
    setState({ stage: firstStage })
    const result = await start()
    // Fetches that began before the transaction landed would bring the old state.
    if ('tx' in result) await live.settled().then(refresh)
    running.current = false
    setState({ outcome: result })
    if (result.state === 'succeeded') last.current?.onSuccess?.(result.tx)
  }

  function submit(request: Request | undefined, gasMultiplier?: number) {
    // A retry must come from the account that the messages were made for.
    if (!account || request?.sender !== account.address || running.current) return
    last.current = request
    const onStage = (next: TxStage) => setState({ stage: next })
    const { messages } = request
    void follow('estimating', () =>
      sendTransaction({ rpc, chain, account, messages, gasMultiplier, onStage }),
    )
  }

  return {
    stage,
    outcome,
    /** A pending transaction may still land, so it blocks a second one until the user dismisses it. */
    canSend: account !== undefined && stage === undefined && outcome?.state !== 'pending',
    send: (messages: CosmosMsg[], onSuccess?: (tx: Tx) => void) =>
      submit({ sender: account?.address, messages, onSuccess }),
    retryWithMoreGas: () => submit(last.current, RETRY_GAS_MULTIPLIER),
    keepWaiting: (hash: string) => void follow('confirming', () => awaitTransaction(rpc, hash)),
    dismiss: () => setState({}),
  }
}
