import { isQueryError, NodeError, QueryError } from '../../chain/errors'
import { moduleQuery } from '../../chain/moduleQuery'
import { bytesField, bytesFields } from '../../chain/protobuf'
import type { Rpc } from '../../chain/rpc/createRpc'
import type { Order } from '../../vm/bytecode/ContractCode'
import { fromByteString, toByteString } from '../../vm/sdk/bytes'
import { LAST } from '../../vm/store/Store'
import type { FetchedRange } from './LazyStore'

/**
 * cw-storage-plus starts the keys of maps with a zero, so a contract's few single items come
 * after all of them.
 */
export const FIRST_ITEM = '\x01'

const PATH = '/cosmwasm.wasm.v1.Query/AllContractState'

/**
 * A page of a contract's storage from `key` on, or before `key`. No other key exists in the
 * range that it gives.
 */
export async function queryStatePage(
  rpc: Rpc,
  address: string,
  { key, order, limit }: { key: string; order: Order; limit: number },
): Promise<FetchedRange> {
  const isReverse = order === 'descending'
  const start = key === LAST ? '' : key
  let page: Uint8Array
  try {
    page = await moduleQuery(rpc, PATH, {
      1: address,
      2: { 1: fromByteString(start), 3: limit, 5: Number(isReverse) },
    })
  } catch (error) {
    if (isQueryError(error, 'noSuchContract')) return { from: '', to: LAST, entries: [] }
    // In reverse, a node starts at the first key at or after the given one, and panics if that is the last
    // key. So start again from the end.
    if (!isReverse || start === '' || !(error instanceof QueryError)) throw error
    return queryStatePage(rpc, address, { key: LAST, order, limit })
  }

  const entries = bytesFields(page, 1).map((model): [string, Uint8Array] => [
    toByteString(bytesField(model, 1)),
    bytesField(model, 2),
  ])
  // Without this check, a gateway's empty answer would read as empty storage.
  const [paging] = bytesFields(page, 2)
  if (!paging) throw new NodeError(`The storage of ${address} came without the end of its page`)
  const next = toByteString(bytesField(paging, 1))
  return isReverse
    ? { from: next && `${next}\0`, to: key, entries }
    : { from: key, to: next || LAST, entries }
}
