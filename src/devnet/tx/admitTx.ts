import { rawSecp256k1PubkeyToRawAddress } from '@cosmjs/amino'
import { PubKey } from 'cosmjs-types/cosmos/crypto/secp256k1/keys'
import type { Fee, SignerInfo } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import { accounts } from '../../core/vm/bank/accounts'
import { sendCoins } from '../../core/vm/bank/bank'
import { faultInCoins, formatCoins } from '../../core/vm/bank/coins'
import { encodeAddress, moduleAddress } from '../../core/vm/sdk/address'
import { toBase64 } from '../../core/vm/sdk/bytes'
import { type Context, emit } from '../../core/vm/sdk/context'
import { ChainError, notImplemented } from '../../core/vm/sdk/errors'
import { GAS, GasMeter } from '../../core/vm/sdk/gas'
import { DEVNET } from '../platform'
import type { DecodedTx } from './decodeTx'
import { verifySignature } from './verifySignature'

const FEE_DENOM = 'ucosm'
/** The minimum gas price is 0.025. */
const GAS_PER_FEE_UNIT = 40n
const MAX_MEMO_BYTES = 256

/** Checks a transaction, takes its fee and advances its sequences. A simulation needs no fee or signature. */
export function admitTx(metered: Context, tx: DecodedTx, isSimulation: boolean): void {
  const signers = [...new Set(tx.messages.map((message) => message.signer))]
  const [payer] = signers
  if (!payer) throw new ChainError('invalidRequest', 'must contain at least one message')
  for (const message of tx.messages) message.validate()
  checkEnvelope(metered, tx, signers)

  // One flat charge, so that a simulation with no fee costs what the transaction will.
  metered.gas.consume(GAS.admission, 'ReadFlat')
  metered.gas.consume(GAS.txByte * tx.size, 'txSize')
  const context = { ...metered, gas: new GasMeter(Infinity) }

  if (!isSimulation) checkGasPrice(tx.fee)
  takeFee(context, tx.fee, payer)
  signers.forEach((signer, index) => admitSigner(context, tx, signer, index, isSimulation))
}

function checkEnvelope({ block }: Context, { raw, body, signerInfos }: DecodedTx, signers: string[]): void {
  if (raw.signatures.length === 0) throw new ChainError('noSignatures')
  for (const { length } of [raw.signatures, signerInfos]) {
    if (length !== signers.length) {
      throw new ChainError(
        'unauthorized',
        `wrong number of signers; expected ${signers.length}, got ${length}`,
      )
    }
  }
  if (body.timeoutHeight > 0n && block.height > body.timeoutHeight) {
    throw new ChainError(
      'timeoutHeight',
      `block height: ${block.height}, timeout height: ${body.timeoutHeight}`,
    )
  }
  const memoBytes = Buffer.byteLength(body.memo)
  if (memoBytes > MAX_MEMO_BYTES) {
    const detail = `maximum number of characters is ${MAX_MEMO_BYTES} but received ${memoBytes} characters`
    throw new ChainError('memoTooLarge', detail)
  }
}

function checkGasPrice({ amount, gasLimit }: Fee): void {
  const required = (gasLimit + GAS_PER_FEE_UNIT - 1n) / GAS_PER_FEE_UNIT
  const offered = amount.find(({ denom }) => denom === FEE_DENOM)?.amount ?? '0'
  if (!/^\d+$/.test(offered) || BigInt(offered) < required) {
    const detail = `insufficient fees; got: ${formatCoins(amount)} required: ${required}${FEE_DENOM}`
    throw new ChainError('insufficientFee', detail)
  }
}

function takeFee(context: Context, fee: Fee, payer: string): void {
  if (fee.granter || (fee.payer && fee.payer !== payer)) throw notImplemented('fees paid by another account')
  if (!accounts.get(context, payer)) {
    throw new ChainError('unknownAddress', `fee payer address: ${payer} does not exist`)
  }
  if (fee.amount.some(({ amount }) => amount !== '0')) {
    if (faultInCoins(fee.amount)) {
      throw new ChainError('insufficientFee', `invalid fee amount: ${formatCoins(fee.amount)}`)
    }
    try {
      sendCoins(context, payer, moduleAddress('fee_collector', DEVNET.prefix), fee.amount)
    } catch (error) {
      throw error instanceof ChainError ? new ChainError('insufficientFunds', error.message) : error
    }
    emit(context, 'message', { sender: payer })
  }
  emit(context, 'tx', { fee: formatCoins(fee.amount), fee_payer: payer })
}

function admitSigner(
  context: Context,
  tx: DecodedTx,
  signer: string,
  index: number,
  isSimulation: boolean,
): void {
  const info = tx.signerInfos[index]
  const signature = tx.raw.signatures[index]
  const stored = accounts.get(context, signer)
  if (!stored || !info || !signature)
    throw new ChainError('unknownAddress', `account ${signer} does not exist`)

  const account = {
    ...stored,
    publicKey: isSimulation ? undefined : (readKey(info, signer, index) ?? stored.publicKey),
  }
  if (info.sequence !== BigInt(account.sequence)) {
    const detail = `account sequence mismatch, expected ${account.sequence}, got ${info.sequence}`
    throw new ChainError('wrongSequence', detail)
  }
  if (!isSimulation) verifySignature(tx, context.block.chainId, account, info, signature)
  accounts.set(context, signer, { ...account, sequence: account.sequence + 1 })
  emit(context, 'tx', { acc_seq: `${signer}/${account.sequence}` })
  emit(context, 'tx', { signature: toBase64(signature) })
}

function readKey({ publicKey }: SignerInfo, signer: string, index: number): string | undefined {
  if (!publicKey) return undefined
  if (publicKey.typeUrl !== PubKey.typeUrl) throw notImplemented(`keys of type ${publicKey.typeUrl}`)
  const { key } = PubKey.decode(publicKey.value)
  if (key.length !== 33 || encodeAddress(rawSecp256k1PubkeyToRawAddress(key), DEVNET.prefix) !== signer) {
    const detail = `pubKey does not match signer address ${signer} with signer index: ${index}`
    throw new ChainError('invalidPubKey', detail)
  }
  return toBase64(key)
}
