import { decodeAddress, encodeAddress, normalizeAddress } from '../sdk/address'
import { toBytes, toText } from '../sdk/bytes'
import { ChainError } from '../sdk/errors'
import { type Host, VmError } from './ContractCode'
import { cryptoImports } from './cryptoImports'
import { joinSections, type Regions } from './Regions'

const ASCENDING = 1
const MAX_VALUE_BYTES = 128 * 1024
const NOTHING = new Uint8Array()

/** The functions that a CosmWasm contract imports from `env`. */
export function hostImports(host: Host, regions: Regions): WebAssembly.ModuleImports {
  return {
    ...storageImports(host, regions),
    ...addressImports(host, regions),
    ...cryptoImports(regions),
    query_chain: (request: number) => regions.pass(host.query(regions.read(request))),
    debug: () => undefined,
    abort(message: number) {
      throw new VmError(
        `Error executing Wasm: Wasmer runtime error: RuntimeError: Aborted: ${toText(regions.read(message))}`,
      )
    },
  }
}

function storageImports({ storage }: Host, regions: Regions) {
  const iterators: Iterator<[Uint8Array, Uint8Array], void>[] = []
  const next = (id: number) => {
    const iterator = iterators[id - 1]
    if (!iterator) throw new VmError(`Iterator with ID ${id} does not exist`)
    return iterator.next().value ?? undefined
  }
  const readOptional = (pointer: number) => (pointer ? regions.read(pointer) : undefined)
  const passOptional = (bytes: Uint8Array | undefined) => (bytes ? regions.pass(bytes) : 0)
  return {
    db_read: (key: number) => passOptional(storage.get(regions.read(key))),
    db_write(key: number, value: number) {
      const bytes = regions.read(value)
      if (bytes.length > MAX_VALUE_BYTES) {
        throw new VmError(`Region length too big. Got ${bytes.length}, limit ${MAX_VALUE_BYTES}`)
      }
      storage.set(regions.read(key), bytes)
    },
    db_remove: (key: number) => storage.remove(regions.read(key)),
    db_scan: (start: number, end: number, order: number) =>
      iterators.push(
        storage.scan(
          readOptional(start),
          readOptional(end),
          order === ASCENDING ? 'ascending' : 'descending',
        ),
      ),
    db_next: (id: number) => regions.pass(joinSections(next(id) ?? [NOTHING, NOTHING])),
    db_next_key: (id: number) => passOptional(next(id)?.[0]),
    db_next_value: (id: number) => passOptional(next(id)?.[1]),
  }
}

function addressImports({ prefix, onAddress }: Host, regions: Regions) {
  /** These imports answer 0, or a region with the reason. */
  const attempt = (step: () => void) => {
    try {
      step()
      return 0
    } catch (error) {
      if (!(error instanceof ChainError)) throw error
      return regions.pass(toBytes(error.message))
    }
  }
  const readText = (pointer: number) => {
    const address = toText(regions.read(pointer))
    onAddress?.(address)
    return address
  }
  return {
    addr_validate: (source: number) => attempt(() => validateAddress(readText(source), prefix)),
    addr_canonicalize: (source: number, target: number) =>
      attempt(() => regions.write(target, decodeAddress(readText(source), prefix))),
    addr_humanize: (source: number, target: number) =>
      attempt(() => regions.write(target, toBytes(encodeAddress(regions.read(source), prefix)))),
  }
}

/** Contracts take an address only in its lower-case form. */
export function validateAddress(address: string, prefix: string): void {
  if (address === '') throw new ChainError('unregistered', 'Input is empty')
  if (normalizeAddress(address, prefix) !== address)
    throw new ChainError('unregistered', 'address not normalized')
}
