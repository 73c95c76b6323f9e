import { queryCodeHistory } from '../core/chain/codeHistory'
import { queryContractVersion } from '../core/chain/wasm'
import { queryCodeInfo } from '../core/fork/code/queryCode'
import { chainQuery } from './chainQuery'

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
