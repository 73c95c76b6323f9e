import { TxMsgData } from 'cosmjs-types/cosmos/base/abci/v1beta1/abci'
import { SimulateRequest, SimulateResponse } from 'cosmjs-types/cosmos/tx/v1beta1/service'
import { Tx } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import { ChainError, type ErrorKind } from '../../core/vm/sdk/errors'
import { toChainError } from '../../core/vm/sdk/gas'
import { runTx, type TxResult } from '../tx/runTx'
import { bankRoutes } from './bankRoutes'
import type { Chain } from './Chain'
import { type QueryRoute, route, StatusError } from './queryRoute'
import { wasmRoutes } from './wasmRoutes'

const SIMULATE_PATH = '/cosmos.tx.v1beta1.Service/Simulate'
const UNLIMITED_GAS = 2n ** 64n - 1n

const STATUS_KINDS: Record<StatusError['status'], ErrorKind> = {
  InvalidArgument: 'invalidRequest',
  NotFound: 'keyNotFound',
  Unknown: 'unknownRequest',
}

export const encodeTxData = ({ responses }: TxResult) =>
  TxMsgData.encode({ data: [], msgResponses: responses }).finish()

export const indexedEvents = ({ events }: TxResult) =>
  events.map(({ type, attributes }) => ({
    type,
    attributes: attributes.map((attribute) => ({ ...attribute, index: true })),
  }))

const simulate = route(SimulateRequest, SimulateResponse, ({ store, block }, { tx, txBytes }) => {
  const result = runTx(store, block, tx && txBytes.length === 0 ? Tx.encode(tx).finish() : txBytes, true)
  if (result.error)
    throw new StatusError('Unknown', `${result.error.message} with gas used: '${result.gasUsed}'`)
  return {
    gasInfo: { gasWanted: UNLIMITED_GAS, gasUsed: BigInt(result.gasUsed) },
    result: {
      data: encodeTxData(result),
      log: '',
      events: indexedEvents(result),
      msgResponses: result.responses,
    },
  }
})

const ROUTES = new Map<string, QueryRoute>(
  Object.entries({ ...bankRoutes, ...wasmRoutes, [SIMULATE_PATH]: simulate }),
)

/** Answers a protobuf query on the state at `height`, where 0 is the latest. */
export function abciQuery(
  chain: Chain,
  path: string,
  request: Uint8Array,
  height: number,
): Uint8Array | ChainError {
  const answer = ROUTES.get(path)
  if (!answer)
    return new ChainError('unknownRequest', `unknown query path: the devnet does not implement ${path}`)
  const block = height === 0 ? chain.latest : chain.blockAt(height)
  if (!block) {
    return new ChainError(
      'invalidHeight',
      'cannot query with height in the future; please provide a valid height',
    )
  }
  try {
    return answer(chain.contextAt(path === SIMULATE_PATH ? chain.latest : block), request)
  } catch (error) {
    if (error instanceof StatusError) return new ChainError(STATUS_KINDS[error.status], error.message)
    const { kind, message } = toChainError(error)
    if (kind === 'unregistered') return new ChainError('invalidRequest', message)
    return new ChainError('unknownRequest', message)
  }
}
