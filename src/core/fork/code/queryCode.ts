import { isQueryError, NodeError, nullWhen } from '../../chain/errors'
import { moduleQuery, textAt } from '../../chain/moduleQuery'
import { bytesField, bytesFields, uint64Field } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import { bigEndian64, sha256, toHex, toText } from '../../vm/sdk/bytes'
import type { CodeInfo } from '../../vm/wasm/codes'
import type { CodeCache } from './CodeCache'

const SERVICE = '/cosmwasm.wasm.v1.Query'

export type CodeSource = { rpc: Rpc; codeCache?: CodeCache }

/** What the chain records about stored code, without the code. Null where no code has this id. */
export async function queryCodeInfo(rpc: Rpc, id: bigint): Promise<CodeInfo | null> {
  if (id === 0n) return null
  try {
    const info = await nullWhen(['notFound'], moduleQuery(rpc, `${SERVICE}/CodeInfo`, { 1: id }))
    return info && toCodeInfo(info)
  } catch (error) {
    if (!isQueryError(error, 'unsupported')) throw error
    // Older chains lack that query, but their list of codes can start at any id.
    const page = await moduleQuery(rpc, `${SERVICE}/Codes`, { 1: { 1: bigEndian64(id), 3: 1 } })
    const [first] = bytesFields(page, 1)
    return first && uint64Field(first, 1) === id ? toCodeInfo(first) : null
  }
}

function toCodeInfo(info: Uint8Array): CodeInfo {
  // The list and the single query keep the permission in different fields.
  const [access = bytesField(info, 4)] = bytesFields(info, 6)
  return {
    id: Number(uint64Field(info, 1)),
    creator: textAt(info, 2),
    checksum: toHex(bytesField(info, 3)),
    instantiatePermission: toAccessConfig(access),
  }
}

export function toAccessConfig(access: Uint8Array): CodeInfo['instantiatePermission'] {
  return {
    permission: Number(uint64Field(access, 1)),
    addresses: [...bytesFields(access, 2), ...bytesFields(access, 3)].map(toText),
  }
}

/** The bytes with this checksum, from the cache or else the node. */
export async function queryBytecode(
  { rpc, codeCache }: CodeSource,
  { id, checksum }: Pick<CodeInfo, 'id' | 'checksum'>,
): Promise<Uint8Array> {
  const isGenuine = (bytes: unknown): bytes is Uint8Array =>
    bytes instanceof Uint8Array && toHex(sha256(bytes)) === checksum
  const kept = await codeCache?.get(checksum).catch(() => undefined)
  if (isGenuine(kept)) return kept

  const bytecode = bytesField(await moduleQuery(rpc, `${SERVICE}/Code`, { 1: BigInt(id) }), 2).slice()
  if (!isGenuine(bytecode)) throw new NodeError(`The bytes of code ${id} do not match its checksum`)
  await codeCache?.set(checksum, bytecode).catch(() => undefined)
  return bytecode
}
