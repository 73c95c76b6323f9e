import type { MsgInstantiateContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import type { Coin } from '../../cosmos/coin'
import { faultInCoins } from '../bank/coins'
import { decodeAddress } from '../sdk/address'
import { toBytes, toText } from '../sdk/bytes'
import { ChainError, withContext } from '../sdk/errors'

const MAX_LABEL_BYTES = 128

export function isJson(bytes: Uint8Array): boolean {
  try {
    JSON.parse(toText(bytes))
    return true
  } catch {
    return false
  }
}

export function checkAddress(field: string, address: string, prefix: string): void {
  withContext(field, () => decodeAddress(address, prefix))
}

export function checkPayload(msg: Uint8Array): void {
  if (!isJson(msg)) throw new ChainError('invalid', 'payload msg')
}

export function checkFunds(funds: Coin[]): void {
  const fault = faultInCoins(funds)
  if (fault) throw new ChainError('unregistered', `funds: ${fault}`)
}

export function checkCodeId(codeId: bigint): void {
  if (codeId === 0n) throw new ChainError('invalidRequest', 'code id is required')
}

export function checkSize(field: string, bytes: Uint8Array, limit: number, unit: string): void {
  if (bytes.length === 0) throw new ChainError('empty', `${field}: is required`)
  if (bytes.length > limit) throw new ChainError('limit', `${field}: cannot be longer than ${limit} ${unit}`)
}

export function checkInstantiate(
  { codeId, label, funds, admin, msg }: MsgInstantiateContract,
  prefix: string,
): void {
  checkCodeId(codeId)
  checkLabel(label)
  checkFunds(funds)
  if (admin) checkAddress('admin', admin, prefix)
  checkPayload(msg)
}

export function checkLabel(label: string): void {
  checkSize('label', toBytes(label), MAX_LABEL_BYTES, 'characters')
  if (label !== label.trim())
    throw new ChainError('invalid', 'label: label must not start/end with whitespaces')
  if (/[^\p{L}\p{M}\p{N}\p{P}\p{S} ]/u.test(label)) {
    throw new ChainError('invalid', 'label: label must have printable characters only')
  }
}
