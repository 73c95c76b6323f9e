import { MAX_STEPS } from './bytecode/ContractCode'
import type { BlockInfo, Context, Platform } from './sdk/context'
import { GasMeter } from './sdk/gas'
import type { Store } from './store/Store'
import { answerContractQuery } from './wasm/querier'
import { runCosmosMsg } from './wasm/runCosmosMsg'

export function createContext(
  platform: Platform,
  store: Store,
  block: BlockInfo,
  gasLimit = Infinity,
): Context {
  return {
    platform,
    keeper: { runCosmosMsg, answerContractQuery },
    store,
    block,
    gas: new GasMeter(gasLimit),
    steps: { left: MAX_STEPS },
    events: [],
    callDepth: 0,
    queryDepth: 0,
  }
}
