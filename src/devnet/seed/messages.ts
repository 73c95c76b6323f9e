import { toBase64, toUtf8 } from '@cosmjs/encoding'
import type { EncodeObject } from '@cosmjs/proto-signing'
import type { Coin } from '../../core/cosmos/coin'
import { type Json, stringifyJson } from '../../core/cosmos/json'
import type { Signer } from './signer'

const toBytes = (msg: Json) => toUtf8(stringifyJson(msg))

/** A message as it is nested inside another one. */
export function toBinary(msg: Json): string {
  return toBase64(toBytes(msg))
}

/** A payment, for a transaction. */
export function msgSend(sender: Signer, toAddress: string, amount: Coin[]): EncodeObject {
  return {
    typeUrl: '/cosmos.bank.v1beta1.MsgSend',
    value: { fromAddress: sender.address, toAddress, amount },
  }
}

/** A contract call, for a transaction. */
export function msgExecute(sender: Signer, contract: string, msg: Json, funds: Coin[] = []): EncodeObject {
  return {
    typeUrl: '/cosmwasm.wasm.v1.MsgExecuteContract',
    value: { sender: sender.address, contract, msg: toBytes(msg), funds },
  }
}

export type NewContract = { codeId: number; label: string; msg: Json; admin?: string }

/** A new contract, for a transaction. */
export function msgInstantiate(
  sender: Signer,
  { codeId, label, msg, admin = '' }: NewContract,
): EncodeObject {
  return {
    typeUrl: '/cosmwasm.wasm.v1.MsgInstantiateContract',
    value: { sender: sender.address, admin, codeId: BigInt(codeId), label, msg: toBytes(msg), funds: [] },
  }
}

/** A change of who may migrate a contract, for a transaction. */
export function msgUpdateAdmin(sender: Signer, contract: string, newAdmin: string): EncodeObject {
  return {
    typeUrl: '/cosmwasm.wasm.v1.MsgUpdateAdmin',
    value: { sender: sender.address, contract, newAdmin },
  }
}

/** A payment, for a proposal. */
export function bankSend(to: string, amount: string, denom: string): Json {
  return { bank: { send: { to_address: to, amount: [{ denom, amount }] } } }
}

/** A contract call, for a proposal. */
export function wasmExecute(contract: string, msg: Json, funds: Coin[] = []): Json {
  return { wasm: { execute: { contract_addr: contract, msg: toBinary(msg), funds } } }
}
