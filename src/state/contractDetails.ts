import { queryCodeHistory } from '../core/chain/codeHistory'
import { queryContractVersion } from '../core/chain/wasm'
import { queryCodeInfo } from '../core/fork/code/queryCode'
import { queryStatePage } from '../core/fork/store/queryStatePage'
import { fromByteString, toBase64 } from '../core/vm/sdk/bytes'
import { LAST } from '../core/vm/store/Store'
import { chainQuery } from './chainQuery'

const PAGE = 30

export const codeHistorySelector = chainQuery('codeHistory', ({ rpc }, address: string) =>
  queryCodeHistory(rpc, address),
)

export const codeInfoSelector = chainQuery(
  'codeInfo',
  ({ rpc }, codeId: string) => queryCodeInfo(rpc, BigInt(codeId)),
  { isFinal: (info) => info !== null },
)

export const contractVersionSelector = chainQuery('contractVersion', ({ rpc }, address: string) =>
  queryContractVersion(rpc, address),
)

/** A contract's entries from the key `from` on, in base64. `from` and `next` have one character a byte. */
export const storagePageSelector = chainQuery(
  'storagePage',
  async ({ rpc }, { address, from }: { address: string; from: string }) => {
    const { entries, to } = await queryStatePage(rpc, address, { key: from, order: 'ascending', limit: PAGE })
    return {
      entries: entries.map(([key, value]) => ({
        key: toBase64(fromByteString(key)),
        value: toBase64(value),
      })),
      next: to === LAST ? null : to,
    }
  },
)
