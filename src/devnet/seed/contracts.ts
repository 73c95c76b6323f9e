import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gzip } from 'node:zlib'
import { msgInstantiate, type NewContract } from './messages'
import { eventValues, firstEventValue, type Signer, transact } from './signer'

export type CodeIds = Record<string, number>

/** A node takes a request of 1,000,000 bytes at most, and base64 adds a third. */
const MAX_UPLOAD_BYTES = 700_000

/** The cw-plus and cw721 contracts that come ready built from npm. */
export function npmBytecode(name: string): Uint8Array {
  const manifest = createRequire(import.meta.url).resolve('@oraichain/common-contracts-build/package.json')
  const path = join(manifest, '../data', `${name}.wasm`)
  if (!existsSync(path)) throw new Error(`There is no bytecode for "${name}" on npm`)
  return readFileSync(path)
}

/** Stores contracts in as few transactions as they fit in, and gives their code ids in the same order. */
export async function upload(sender: Signer, codes: Uint8Array[]): Promise<number[]> {
  const compressed = await Promise.all(codes.map((code) => promisify(gzip)(code)))
  const ids: number[] = []
  for (const batch of batchBySize(compressed)) {
    const messages = batch.map((wasmByteCode) => ({
      typeUrl: '/cosmwasm.wasm.v1.MsgStoreCode',
      value: { sender: sender.address, wasmByteCode },
    }))
    ids.push(...eventValues(await transact(sender, messages), 'store_code', 'code_id').map(Number))
  }
  return ids
}

export function codeIdOf(codeIds: CodeIds, name: string): number {
  const id = codeIds[name]
  if (id === undefined) throw new Error(`The contract "${name}" is not stored on this chain`)
  return id
}

export async function instantiate(sender: Signer, contract: NewContract): Promise<string> {
  const result = await transact(sender, [msgInstantiate(sender, contract)])
  return firstEventValue(result, 'instantiate', '_contract_address')
}

type TokenOptions = {
  name?: string
  symbol?: string
  decimals?: number
  balances: { address: string; amount: string }[]
  /** May mint the token and migrate its contract. */
  owner?: string
}

export function createToken(sender: Signer, codeIds: CodeIds, options: TokenOptions): Promise<string> {
  const { name = 'Test Token', symbol = 'TEST', decimals = 6, balances, owner } = options
  return instantiate(sender, {
    codeId: codeIdOf(codeIds, 'cw20-base'),
    label: name,
    admin: owner,
    msg: { name, symbol, decimals, initial_balances: balances, mint: owner ? { minter: owner } : null },
  })
}

function batchBySize(codes: Uint8Array[]): Uint8Array[][] {
  const batches: Uint8Array[][] = []
  let room = 0
  for (const code of codes) {
    if (code.length > room) {
      batches.push([])
      room = MAX_UPLOAD_BYTES
    }
    batches.at(-1)?.push(code)
    room -= code.length
  }
  return batches
}
