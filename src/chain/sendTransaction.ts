import type { JsonObject } from '../cosmos/json'
import type { ChainConfig } from './config'
import { messageOf } from './errors'
import type { Rpc } from './rpc/createRpc'
import { awaitTransaction, CONFIRM_TIMEOUT_MS, type TxOutcome } from './signing/awaitTransaction'
import { broadcast } from './signing/broadcast'
import type { SignedTx } from './signing/sign'
import { queryTx } from './transactions'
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

/** How long a refused transaction gets to turn up in a block, where another copy may have got through. */
const SECOND_LOOK_MS = { afterLoss: 15_000, otherwise: 3_000 }

/** Estimates, asks the wallet once, broadcasts and waits. Never throws: every ending is a `TxOutcome`. */
export async function sendTransaction(request: TxRequest): Promise<TxOutcome> {
  let signed: SignedTx
  try {
    signed = await estimateAndSign(request)
  } catch (error) {
    return { state: 'rejected', reason: messageOf(error), declined: error instanceof DeclinedError }
  }
  // From here on the transaction may be out there, so what is not known is `pending`.
  return deliver(request, signed).catch(() => ({ state: 'pending', hash: signed.hash }))
}

async function estimateAndSign({ rpc, chain, account, messages, gasMultiplier, onStage }: TxRequest) {
  if (messages.length === 0) throw new Error('A transaction needs at least one message')
  onStage?.('estimating')
  // Most visitors only read, so CosmJS and the message codecs load on first use.
  const [{ cosmosMsgToProto }, { estimate }, { sign }] = await Promise.all([
    import('../cosmos/cosmosMsgToProto'),
    import('./signing/estimate'),
    import('./signing/sign'),
  ])
  const encoded = messages.map((message) => cosmosMsgToProto(message, account.address))
  const estimated = await estimate(rpc, account.address, encoded, gasMultiplier)
  onStage?.('signing')
  return sign(chain, account, encoded, estimated)
}

async function deliver(request: TxRequest, signed: SignedTx): Promise<TxOutcome> {
  const { rpc, confirmTimeoutMs = CONFIRM_TIMEOUT_MS, onStage } = request
  onStage?.('broadcasting')
  const delivery = await broadcast(rpc, signed.bytes)
  if (!delivery.refused) {
    onStage?.('confirming')
    return awaitTransaction(rpc, signed.hash, confirmTimeoutMs)
  }

  const { reason, afterLoss } = delivery
  const rejected: TxOutcome = { state: 'rejected', reason, declined: false }
  const sequenceTaken = /account sequence mismatch/.test(reason)
  if (!afterLoss && !sequenceTaken) return rejected

  // Browsers and gateways repeat requests unseen, so a taken sequence gets a look even with no known loss.
  onStage?.('confirming')
  if (afterLoss && sequenceTaken) return awaitTransaction(rpc, signed.hash, confirmTimeoutMs)
  const lookMs = afterLoss ? SECOND_LOOK_MS.afterLoss : SECOND_LOOK_MS.otherwise
  const outcome = await awaitTransaction(rpc, signed.hash, Math.min(lookMs, confirmTimeoutMs))
  if (outcome.state !== 'pending') return outcome
  return (await didNotRun(rpc, signed, afterLoss)) ? rejected : outcome
}

/** Throws where the node cannot say. */
async function didNotRun(rpc: Rpc, signed: SignedTx, afterLoss: boolean): Promise<boolean> {
  if (!afterLoss) return (await queryTx(rpc, signed.hash)) === null
  const { queryAccount } = await import('./accounts')
  return (await queryAccount(rpc, signed.address))?.sequence === signed.sequence
}
