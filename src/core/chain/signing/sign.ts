import { SigningCosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import { sha256 } from '@cosmjs/crypto'
import { toHex } from '@cosmjs/encoding'
import { type EncodeObject, isOfflineDirectSigner, Registry } from '@cosmjs/proto-signing'
import { TxBody, TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import type { ChainConfig } from '../config'
import { askWallet } from '../wallets/askWallet'
import type { Account } from '../wallets/types'
import { aminoOptions, sameAfterAmino, sameBytes, toAminoSignable } from './amino'
import type { Estimate } from './estimate'
import { exactSigner } from './exactSigner'
import type { SignedTx } from './outcome'

/** Takes messages that are already encoded, so that direct signing works for any type and alters no byte. */
class VerbatimRegistry extends Registry {
  override encodeAsAny(message: EncodeObject): Any {
    return message
  }
}

/**
 * Asks the wallet once. It may change the fee, the memo and the timeout; a change to the messages is refused.
 */
export async function sign(
  chain: ChainConfig,
  account: Account,
  messages: Any[],
  estimate: Estimate,
  timeoutHeight: number,
): Promise<SignedTx> {
  const { address, signer } = account
  const { gas, accountNumber, sequence, height } = estimate
  const current = await askWallet(() => signer.getAccounts())
  if (!current.some((candidate) => candidate.address === address)) {
    throw new Error(`The wallet has switched away from ${address}. Nothing was signed.`)
  }

  const direct = isOfflineDirectSigner(signer)
  let signedTimeout = BigInt(timeoutHeight)
  const client = await SigningCosmWasmClient.offline(
    exactSigner(signer, { accountNumber, keyType: account.keyType }, (doc) => {
      signedTimeout = BigInt(doc.timeout_height ?? 0)
    }),
    direct ? { registry: new VerbatimRegistry() } : aminoOptions,
  )
  const signable = direct ? messages : messages.map(toAminoSignable)
  const fee = { amount: estimate.fee, gas: String(gas) }
  const signerData = { chainId: chain.chainId, accountNumber: 0, sequence }
  const signed = await askWallet(() =>
    client.sign(address, signable, fee, '', signerData, BigInt(timeoutHeight)),
  )
  const body = TxBody.decode(signed.bodyBytes)
  // CosmJS keeps the timeout that it asked for, which voids the signature of a wallet that
  // changed or dropped it.
  if (!direct) signed.bodyBytes = TxBody.encode({ ...body, timeoutHeight: signedTimeout }).finish()

  if (!sameMessages(messages, body.messages, direct ? sameBytes : sameAfterAmino)) {
    throw new Error('The wallet signed other messages than the ones you reviewed. Nothing was sent.')
  }
  const bytes = TxRaw.encode(signed).finish()
  return { bytes, hash: toHex(sha256(bytes)).toUpperCase(), address, sequence, height }
}

function sameMessages(reviewed: Any[], signed: Any[], same: (a: Any, b: Any) => boolean): boolean {
  return (
    reviewed.length === signed.length &&
    reviewed.every((message, index) => signed[index] !== undefined && same(message, signed[index]))
  )
}
