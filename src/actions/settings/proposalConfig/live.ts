import { queryContractSmart } from '../../../core/chain/wasm'
import type { JsonObject } from '../../../core/cosmos/json'
import { chainQuery } from '../../../state/chainQuery'
import { fromLiveConfig } from '../liveConfig'
import { fields } from './spec'

export const liveConfigSelector = chainQuery('proposalConfig', async ({ rpc }, module: string) => {
  const config = await queryContractSmart<JsonObject>(rpc, module, { config: {} })
  return { ...fromLiveConfig(fields, config), module }
})
