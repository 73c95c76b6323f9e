import { errorMessage } from '../cosmos/errorMessage'
import type { JsonObject } from '../cosmos/json'
import type { ChainConfig } from './config'
import type { Rpc } from './rpc/createRpc'
import { awaitTransaction, type TxOutcome } from './signing/awaitTransaction'
import { DeclinedError } from './wallets/askWallet'
import type { Account } from './wallets/types'

export { awaitTransaction, type TxOutcome }

export type TxStage = 'estimating' | 'signing' | 'broadcasting' | 'confirming'

export type TxRequest = {
  rpc: Rpc
  chain: ChainConfig
  account: Account
  /** CosmosMsg in wire form, sent as the account. */
  messages: JsonObject[]
  /** The margin over simulated gas; never below 1.4. Raise it to try again after running out. */
  gasMultiplier?: number
  /** How long to wait for a block before the outcome is `pending`. */
  confirmTimeoutMs?: number
  onStage?: (stage: TxStage) => void
}

/** Estimates, asks the wallet once, broadcasts and waits. Never throws: every ending is a `TxOutcome`. */
export async function sendTransaction(request: TxRequest): Promise<TxOutcome> {
  const { rpc, chain, account, messages, gasMultiplier, confirmTimeoutMs, onStage } = request
  try {
    if (messages.length === 0) throw new Error('A transaction needs at least one message')
    onStage?.('estimating')
    // Most visitors only read, so CosmJS and the message codecs load on first use.
    const [{ cosmosMsgToProto }, { estimate }, { sign }, { deliver }] = await Promise.all([
      import('../cosmos/cosmosMsgToProto'),
      import('./signing/estimate'),
      import('./signing/sign'),
      import('./signing/deliver'),
    ])
    const encoded = messages.map((message) => cosmosMsgToProto(message, account.address))
    const estimated = await estimate(rpc, account.address, encoded, gasMultiplier)
    onStage?.('signing')
    const signed = await sign(chain, account, encoded, estimated)
    onStage?.('broadcasting')
    const outcome = deliver(rpc, signed, () => onStage?.('confirming'), confirmTimeoutMs)
    // From here on the transaction may be out there, so what is not known is `pending`.
    return await outcome.catch((): TxOutcome => ({ state: 'pending', hash: signed.hash }))
  } catch (error) {
    return { state: 'rejected', reason: errorMessage(error), declined: error instanceof DeclinedError }
  }
}
