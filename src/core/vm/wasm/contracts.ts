import type { Context } from '../sdk/context'
import { ChainError } from '../sdk/errors'
import { meteredStorage } from '../store/meteredStorage'
import { table } from '../store/table'

/** The contract's instantiation, or one of its migrations. */
interface CodeChange {
  codeId: number
  height: number
  /** The instantiate or migrate message, in base64. */
  msg: string
}

export interface Contract {
  address: string
  codeId: number
  creator: string
  /** Empty when nobody may migrate it. */
  admin: string
  label: string
  createdHeight: number
  /** Rises with every instantiation and migration on the chain. */
  position: number
}

export const contracts = table<Contract>('contract')
const histories = table<CodeChange[]>('history')

export function getContract(context: Context, address: string): Contract {
  const contract = contracts.get(context, address)
  if (!contract) throw new ChainError('noSuchContract', `address ${address}`)
  return contract
}

export const allContracts = (context: Context) =>
  contracts
    .entries(context)
    .map(([, contract]) => contract)
    .sort((a, b) => a.position - b.position)

export const contractStorage = (context: Context, address: string) =>
  meteredStorage(context, `state/${address}/`)

export const codeHistory = (context: Context, address: string) => histories.get(context, address) ?? []

/** Saves a contract that has just been given its code, by the message `msg`. */
export function saveWithNewCode(context: Context, contract: Contract, msg: string): void {
  const change = { codeId: contract.codeId, height: context.block.height, msg }
  contracts.set(context, contract.address, contract)
  histories.set(context, contract.address, [...codeHistory(context, contract.address), change])
}
