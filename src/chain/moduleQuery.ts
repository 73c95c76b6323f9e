import { fromUtf8 } from '@cosmjs/encoding'
import { BinaryWriter } from 'cosmjs-types/binary'
import { bytesField, bytesFields } from './protobuf'
import { abciQuery } from './rpc/abciQuery'
import type { Rpc } from './rpc/createRpc'

// For pickers, which need a few fields of answers whose generated codecs would weigh more than the app.

/** Values by field number. */
type Request = { [field: number]: string | number | Uint8Array | Request }

const PAGE_SIZE = 500
const MAX_PAGES = 20

/** Gives the answer's bytes. */
export function moduleQuery(rpc: Rpc, path: string, request: Request = {}): Promise<Uint8Array> {
  return abciQuery(rpc, { path, request: encode(request), decode: (bytes) => bytes })
}

/** The items of every page of a list. The page request follows the last field of `request`, at `pageField`. */
export async function moduleList(rpc: Rpc, path: string, request: Request, pageField: number) {
  const items: Uint8Array[] = []
  let key: Uint8Array = new Uint8Array()
  for (let page = 0; page < MAX_PAGES && (page === 0 || key.length > 0); page++) {
    const answer = await moduleQuery(rpc, path, { ...request, [pageField]: { 1: key, 3: PAGE_SIZE } })
    items.push(...bytesFields(answer, 1))
    key = bytesField(bytesField(answer, 2), 1)
  }
  return items
}

/** The string that these field numbers lead to. */
export function textAt(message: Uint8Array, ...fields: number[]): string {
  return fromUtf8(
    fields.reduce((inner, field) => bytesField(inner, field), message),
    true,
  )
}

function encode(request: Request): BinaryWriter {
  const writer = BinaryWriter.create()
  for (const [field, value] of Object.entries(request)) {
    const tag = Number(field) << 3
    if (typeof value === 'number') writer.uint32(tag).uint32(value)
    else if (typeof value === 'string') writer.uint32(tag | 2).string(value)
    else writer.uint32(tag | 2).bytes(value instanceof Uint8Array ? value : encode(value).finish())
  }
  return writer
}
