import { makeSignDoc, serializeSignDoc } from '@cosmjs/amino'
import { createWasmAminoConverters } from '@cosmjs/cosmwasm-stargate'
import { AminoTypes, createBankAminoConverters } from '@cosmjs/stargate'
import { secp256k1 } from '@noble/curves/secp256k1'
import { SignMode, signModeToJSON } from 'cosmjs-types/cosmos/tx/signing/v1beta1/signing'
import { SignDoc, type SignerInfo } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import type { Account } from '../../core/vm/bank/accounts'
import { fromBase64, sha256 } from '../../core/vm/sdk/bytes'
import { ChainError, notImplemented } from '../../core/vm/sdk/errors'
import { readSignature } from '../../core/vm/sdk/readSignature'
import type { DecodedTx } from './decodeTx'

const aminoTypes = new AminoTypes({ ...createBankAminoConverters(), ...createWasmAminoConverters() })

export function verifySignature(
  tx: DecodedTx,
  chainId: string,
  account: Account,
  info: SignerInfo,
  signature: Uint8Array,
) {
  if (!account.publicKey) throw new ChainError('invalidPubKey', 'pubkey on account is not set')
  const mode = info.modeInfo?.single?.mode ?? SignMode.SIGN_MODE_UNSPECIFIED
  const hash = sha256(signedBytes(tx, chainId, account, mode))
  const key = fromBase64(account.publicKey)
  const isWellFormed = readSignature(secp256k1, signature) !== undefined
  if (isWellFormed && secp256k1.verify(signature, hash, key, { lowS: true, format: 'compact' })) return

  const advice =
    mode === SignMode.SIGN_MODE_DIRECT
      ? ` and chain-id (${chainId}): (unable to verify single signer signature)`
      : `, sequence (${account.sequence}) and chain-id (${chainId})`
  throw new ChainError(
    'unauthorized',
    `signature verification failed; please verify account number (${account.accountNumber})${advice}`,
  )
}

function signedBytes(
  { raw, body, fee, messages }: DecodedTx,
  chainId: string,
  account: Account,
  mode: SignMode,
) {
  const { accountNumber, sequence } = account
  if (mode === SignMode.SIGN_MODE_DIRECT) {
    const { bodyBytes, authInfoBytes } = raw
    return SignDoc.encode({
      bodyBytes,
      authInfoBytes,
      chainId,
      accountNumber: BigInt(accountNumber),
    }).finish()
  }
  if (mode !== SignMode.SIGN_MODE_LEGACY_AMINO_JSON) throw notImplemented(signModeToJSON(mode))

  const aminoMessages = messages.map((message) => aminoTypes.toAmino(message))
  const aminoFee = { amount: fee.amount, gas: String(fee.gasLimit), ...(fee.payer && { payer: fee.payer }) }
  const timeout = body.timeoutHeight || undefined
  return serializeSignDoc(
    makeSignDoc(aminoMessages, aminoFee, chainId, body.memo, accountNumber, sequence, timeout),
  )
}
