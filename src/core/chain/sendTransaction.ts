import { errorMessage } from '../cosmos/errorMessage'
import type { JsonObject } from '../cosmos/json'
import type { Client } from './client'
import type { SignedTx, TxOutcome } from './signing/outcome'
import { DeclinedError } from './wallets/askWallet'
import type { Account } from './wallets/types'

export type { TxOutcome }

export type TxStage = 'estimating' | 'signing' | 'raisingFee' | 'broadcasting' | 'confirming'

export type TxRequest = Client & {
  account: Account
  /** CosmosMsg in wire form, sent as the account. */
  messages: JsonObject[]
  /** The margin over simulated gas; never below 1.4. Raise it to try again after running out. */
  gasMultiplier?: number
  /**
   * Replaces the default delivery, so that the signed bytes can be saved first. It may throw only before it
   * has sent them.
   */
  deliver?(signed: SignedTx): Promise<TxOutcome>
  onStage?(stage: TxStage): void
}

/**
 * Estimates, asks the wallet, broadcasts and waits. The wallet is asked a second time only where the node
 * wants a higher fee. It throws only where its code cannot be loaded: every other ending is a `TxOutcome`.
 */
export async function sendTransaction(request: TxRequest): Promise<TxOutcome> {
  const { rpc, chain, account, messages, gasMultiplier: multiplier, onStage } = request
  onStage?.('estimating')
  // Most visitors only read, so CosmJS and the message codecs load on first use.
  const [{ cosmosMsgToProto }, { estimate }, fees, { sign }, { deliver }, { queryTimeoutHeight }] =
    await Promise.all([
      import('../cosmos/cosmosMsgToProto'),
      import('./signing/estimate'),
      import('./signing/fee'),
      import('./signing/sign'),
      import('./signing/deliver'),
      import('./signing/timeoutHeight'),
    ])
  try {
    if (messages.length === 0) throw new Error('A transaction needs at least one message')
    const encoded = messages.map((message) => cosmosMsgToProto(message, account.address))
    const estimated = await estimate({ chain, rpc }, account.address, encoded, { multiplier })

    async function attempt(fee: typeof estimated.fee, stage: TxStage): Promise<TxOutcome> {
      const [shortfall, timeoutHeight] = await Promise.all([
        fees.queryShortfall(rpc, account.address, fee, estimated.events),
        queryTimeoutHeight(rpc),
      ])
      if (shortfall) throw new fees.ShortfallError(shortfall)
      onStage?.(stage)
      // Both attempts use the same sequence number, so at most one of them can ever run.
      const signed = await sign(chain, account, encoded, { ...estimated, fee }, timeoutHeight)
      onStage?.('broadcasting')
      const onAccepted = () => onStage?.('confirming')
      return request.deliver?.(signed) ?? deliver(rpc, signed, { isFirst: true, onAccepted })
    }

    const outcome = await attempt(estimated.fee, 'signing')
    const raised = outcome.state === 'rejected' && fees.raisedFee(estimated.fee, outcome.reason)
    return raised ? await attempt(raised, 'raisingFee') : outcome
  } catch (error) {
    const shortfall = error instanceof fees.ShortfallError ? error.shortfall : undefined
    return {
      state: 'rejected',
      reason: errorMessage(error),
      declined: error instanceof DeclinedError,
      shortfall,
    }
  }
}
