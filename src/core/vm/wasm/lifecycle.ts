import type { MsgInstantiateContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import type { Coin } from '../../cosmos/coin'
import { ensureAccount } from '../bank/accounts'
import { sendCoins } from '../bank/bank'
import { WasmReader } from '../bytecode/WasmReader'
import { normalizeAddress } from '../sdk/address'
import { toBase64, toJsonBytes, toText } from '../sdk/bytes'
import { type Context, emit } from '../sdk/context'
import { ChainError, withContext } from '../sdk/errors'
import { nextId } from '../store/table'
import { callContract } from './callContract'
import { bytecodeOf, type CodeInfo, findCode, getCode } from './codes'
import { contractResponse } from './contractResponse'
import { type Contract, contracts, getContract, saveWithNewCode } from './contracts'
import { handleResponse } from './handleResponse'
import { forSubMessages, hasAllRights, mayUseCode } from './rights'

export function instantiate(
  context: Context,
  creator: string,
  { codeId, admin, label, msg, funds }: MsgInstantiateContract,
  addressFor: (code: CodeInfo) => string,
): { address: string; data: Uint8Array } {
  const code = getCode(context, codeId)
  if (!mayUseCode(context, code.instantiatePermission, creator))
    throw new ChainError('unauthorized', 'can not instantiate')
  const address = addressFor(code)
  if (contracts.get(context, address)) {
    const advice = 'try a different combination of creator, checksum and salt'
    throw new ChainError('duplicate', `contract address already exists, ${advice}`)
  }
  ensureAccount(context, address)
  const contract = {
    address,
    codeId: code.id,
    creator,
    admin: admin && normalizeAddress(admin, context.platform.prefix),
    label,
    createdHeight: context.block.height,
    position: nextId(context, 'position'),
  }
  const info = payContract(context, creator, address, funds)
  const response = callContract(context, contract, 'instantiate', [info, msg], contractResponse)
  saveWithNewCode(context, contract, toBase64(msg))
  emit(context, 'instantiate', { _contract_address: address, code_id: String(codeId) })
  const next = forSubMessages(context, creator, 'instantiate')
  return { address, data: withContext('dispatch', () => handleResponse(next, address, response)) }
}

export function execute(context: Context, sender: string, address: string, msg: Uint8Array, funds: Coin[]) {
  const contract = getContract(context, address)
  const info = payContract(context, sender, address, funds)
  const response = callContract(context, contract, 'execute', [info, msg], contractResponse)
  emit(context, 'execute', { _contract_address: address })
  return handleResponse(context, address, response)
}

export function migrate(context: Context, sender: string, address: string, codeId: bigint, msg: Uint8Array) {
  const before = getAsAdmin(context, sender, address, 'can not migrate')
  const code = findCode(context, codeId)
  if (!code) throw new ChainError('invalidRequest', 'unknown code')
  if (!mayUseCode(context, code.instantiatePermission, sender))
    throw new ChainError('unauthorized', 'to use new code')

  const contract = { ...before, codeId: code.id, position: nextId(context, 'position') }
  const [oldVersion, newVersion] = [getCode(context, before.codeId), code].map((one) =>
    migrateVersionOf(bytecodeOf(context, one)),
  )
  const info = toJsonBytes({ sender, old_migrate_version: oldVersion ?? null })
  // Where both codes declare the same version of their storage, wasmd only swaps the code.
  const response =
    oldVersion !== undefined && oldVersion === newVersion
      ? undefined
      : callContract(context, contract, 'migrate', [msg, info], contractResponse)
  saveWithNewCode(context, contract, toBase64(msg))
  emit(context, 'migrate', { code_id: String(codeId), _contract_address: address })
  return response
    ? withContext('dispatch', () =>
        handleResponse(forSubMessages(context, sender, 'migrate'), address, response),
      )
    : new Uint8Array()
}

export function sudo(context: Context, address: string, msg: Uint8Array) {
  const response = callContract(context, getContract(context, address), 'sudo', [msg], contractResponse)
  emit(context, 'sudo', { _contract_address: address })
  return withContext('dispatch', () => handleResponse(context, address, response))
}

export function setLabel(context: Context, sender: string, address: string, label: string): void {
  contracts.set(context, address, {
    ...getAsAdmin(context, sender, address, 'can not modify contract'),
    label,
  })
  emit(context, 'update_contract_label', { _contract_address: address, new_label: label })
}

export function setAdmin(context: Context, sender: string, address: string, admin: string): void {
  contracts.set(context, address, {
    ...getAsAdmin(context, sender, address, 'can not modify contract'),
    admin,
  })
  emit(context, 'update_contract_admin', { _contract_address: address, new_admin_address: admin })
}

function getAsAdmin(context: Context, sender: string, address: string, refusal: string): Contract {
  const contract = contracts.get(context, address)
  if (!contract) throw new ChainError('invalidRequest', 'unknown contract')
  if (contract.admin !== sender && !hasAllRights(context, sender))
    throw new ChainError('unauthorized', refusal)
  return contract
}

/** Moves the funds of a call, and gives the `MessageInfo` that tells the contract of them. */
function payContract(context: Context, sender: string, address: string, funds: Coin[]): Uint8Array {
  if (funds.length > 0) sendCoins(context, sender, address, funds)
  return toJsonBytes({ sender, funds })
}

const HEADER_BYTES = 8
const CUSTOM_SECTION = 0

/** The version of its storage that a contract declares with `#[migrate_version(…)]`. */
function migrateVersionOf(bytecode: Uint8Array): bigint | undefined {
  const reader = new WasmReader(bytecode.subarray(HEADER_BYTES))
  while (!reader.isDone) {
    const [id, section] = [reader.byte(), new WasmReader(reader.sized())]
    if (id !== CUSTOM_SECTION || toText(section.sized()) !== 'cw_migrate_version') continue
    const digits = toText(section.rest())
    return /^\+?\d{1,20}$/.test(digits) ? BigInt(digits) : undefined
  }
  return undefined
}
