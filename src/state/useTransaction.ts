import { useEffect, useRef, useState } from 'react'
import { useRecoilValue } from 'recoil'
import type { TxStage } from '../core/chain/sendTransaction'
import type { Tx } from '../core/chain/transactions'
import type { CosmosMsg } from '../core/cosmos/cosmosMsg'
import { errorMessage } from '../core/cosmos/errorMessage'
import { connectionAtom } from './connection'
import { isSameForm, isUndecided, type SourceForm } from './outbox/OutboxEntry'
import { findHold } from './outbox/holds'
import { changeEntry, useOutbox } from './outbox/outbox'
import { type SendResult, sendViaOutbox } from './outbox/sendViaOutbox'
import { useShowInForm } from './outbox/shownInForm'
import { useAccount } from './useWallets'

type Request = {
  sender?: string
  source: SourceForm
  messages: CosmosMsg[]
  onSuccess?: (tx: Tx) => void
  isUnchanged?: () => Promise<boolean>
}
type State = { stage?: TxStage; hash?: string; outcome?: SendResult }

/** Twice the usual margin, for a transaction that ran out of gas. */
const RETRY_GAS_MULTIPLIER = 2.8

/** The transactions that this page has seen succeed, or that the user has agreed to repeat. */
const known = new Set<string>()

export type Transaction = ReturnType<typeof useTransaction>

/**
 * Sends a form's messages as the connected account, and refreshes the page's state before it reports the
 * outcome. If the form goes away meanwhile, the transaction carries on and the page's frame reports it.
 */
export function useTransaction(source: SourceForm) {
  const { chain, rpc, cache } = useRecoilValue(connectionAtom)
  const account = useAccount()
  const outbox = useOutbox()
  const [{ stage, hash, outcome }, setState] = useState<State>({})
  const last = useRef<Request>()
  // A ref, since state updates a render later and a double click would get past it.
  const running = useRef(false)
  const isMounted = useRef(false)
  useEffect(() => {
    isMounted.current = true
    return () => void (isMounted.current = false)
  }, [])
  useShowInForm(hash)

  async function submit(request: Request | undefined, gasMultiplier?: number) {
    // A retry must come from the account that the messages were made for.
    if (!account || request?.sender !== account.address || running.current) return
    const isRetry = last.current === request
    last.current = request
    running.current = true
    let stored: string | undefined
    const result = await sendViaOutbox({
      rpc,
      chain,
      account,
      known,
      gasMultiplier,
      isRetry,
      isUnchanged: request.isUnchanged,
      source: request.source,
      messages: request.messages,
      onStage: (next) => setState({ stage: next, hash: stored }),
      onStored(next) {
        // Hide an earlier attempt that this one, with a higher fee, replaces.
        if (stored) changeEntry(stored, { isSeen: true })
        setState({ stage: 'broadcasting', hash: (stored = next) })
      },
    }).catch((error: unknown): SendResult => ({
      state: 'rejected',
      reason: errorMessage(error),
      declined: false,
    }))
    if ('tx' in result && isMounted.current) await cache.outdate()
    running.current = false
    if (!isMounted.current) return
    // If the transaction may yet run, leave it to the stored entry's notice, which stays until dismissed,
    // even across a reload.
    if (result.state === 'pending' || result.state === 'untraceable') return setState({})
    if (stored) changeEntry(stored, { isSeen: true })
    setState({ outcome: result })
    if (result.state !== 'succeeded') return
    known.add(result.tx.hash)
    request.onSuccess?.(result.tx)
  }

  /** `isUnchanged` is asked before each retry, and between the signature and the broadcast. */
  const sendWith =
    ({ isUnchanged, act = source.act }: Pick<Request, 'isUnchanged'> & Pick<SourceForm, 'act'>) =>
    (messages: CosmosMsg[], onSuccess?: (tx: Tx) => void, contentId = source.contentId) =>
      void submit({
        sender: account?.address,
        source: { ...source, contentId, act },
        messages,
        onSuccess,
        isUnchanged,
      })

  const entry = outbox.find((candidate) => candidate.hash === hash)
  const isHeld = findHold(outbox, { chainId: chain.chainId, address: account?.address, source }) !== undefined
  return {
    stage: stage === 'broadcasting' && (entry?.isAccepted || entry?.outcome) ? 'confirming' : stage,
    /** The outcome is hidden once another account is connected. */
    outcome: last.current?.sender === account?.address ? outcome : undefined,
    source: last.current?.source ?? source,
    sender: last.current?.sender,
    /** This form's transaction, from whichever tab, for as long as nobody knows whether it runs. */
    undecided: outbox.findLast(
      (one) =>
        one.chainId === chain.chainId && isSameForm(one.source, source) && !one.isSeen && isUndecided(one),
    ),
    /** True while an earlier transaction of this form or account is on its way, from whichever tab. */
    isHeld: isHeld && stage === undefined,
    canSend: account !== undefined && stage === undefined && !isHeld,
    send: sendWith({}),
    sendWith,
    retryWithMoreGas: () => void submit(last.current, RETRY_GAS_MULTIPLIER),
    repeat() {
      if (outcome?.state === 'repeats') for (const earlier of outcome.earlier) known.add(earlier.hash)
      void submit(last.current)
    },
    dismiss: () => setState({}),
  }
}
