import { fromUtf8 } from '@cosmjs/encoding'
import type { BinaryWriter } from 'cosmjs-types/binary'
import { exactWriter } from '../cosmos/protobuf/exactWriter'
import { bytesField, bytesFields } from './protobuf'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'

// Queries a module by field number. Docket needs a few fields of each answer, and a module's generated codecs
// weigh 10 KB or more.

/** Values by field number. A list is a repeated field. */
type Request = { [field: number]: string | number | bigint | Uint8Array | Request | Request[] | undefined }

const PAGE_SIZE = 500
const MAX_PAGES = 20

/** Queries a chain module, and gives the answer undecoded. */
export function moduleQuery(rpc: Rpc, path: string, request: Request = {}): Promise<Uint8Array> {
  return abciQuery(rpc, { path, request: encodeRequest(request), decode: (bytes) => bytes })
}

/**
 * The items of every page of a list. The page request follows the last field of `request`, at `pageField`.
 */
export async function moduleList(rpc: Rpc, path: string, request: Request, pageField: number) {
  const { items, isComplete } = await modulePages(rpc, path, request, pageField, MAX_PAGES)
  if (!isComplete) throw new Error(`The answer to ${path} goes on past ${items.length} items`)
  return items
}

/** The items of a list's first pages, and whether it ends there. */
export async function modulePages(
  rpc: Rpc,
  path: string,
  request: Request,
  pageField: number,
  pages: number,
) {
  const items: Uint8Array[] = []
  let key: Uint8Array = new Uint8Array()
  for (let page = 0; page < pages && (page === 0 || key.length > 0); page++) {
    const answer = await moduleQuery(rpc, path, { ...request, [pageField]: { 1: key, 3: PAGE_SIZE } })
    items.push(...bytesFields(answer, 1))
    key = bytesField(bytesField(answer, 2), 1)
  }
  return { items, isComplete: key.length === 0 }
}

/** The string that these field numbers lead to. */
export function textAt(message: Uint8Array, ...fields: number[]): string {
  return fromUtf8(
    fields.reduce((inner, field) => bytesField(inner, field), message),
    true,
  )
}

export function encodeRequest(request: Request): BinaryWriter {
  const writer = exactWriter()
  for (const [field, values] of Object.entries(request)) {
    const tag = Number(field) << 3
    for (const value of values === undefined ? [] : Array.isArray(values) ? values : [values]) {
      if (typeof value === 'number') writer.uint32(tag).uint32(value)
      else if (typeof value === 'bigint') writer.uint32(tag).uint64(value)
      else if (typeof value === 'string') writer.uint32(tag | 2).string(value)
      else writer.uint32(tag | 2).bytes(value instanceof Uint8Array ? value : encodeRequest(value).finish())
    }
  }
  return writer
}
