import { queryContractSmart } from '../../../core/chain/wasm'
import { isJsonObject, type JsonObject } from '../../../core/cosmos/json'
import { chainQuery } from '../../../state/chainQuery'
import { fromLiveConfig } from '../liveConfig'
import { fields } from './spec'

export const liveConfigSelector = chainQuery('proposalConfig', async ({ rpc }, module: string) => {
  const config = await queryContractSmart<JsonObject>(rpc, module, { config: {} })
  // v1 answers with the deposit's token as a bare address, but must be sent it wrapped.
  const { deposit_info: held } = config
  const writable = isJsonObject(held) && {
    deposit_info: { ...held, token: { token: { address: held.token } } },
  }
  return { ...fromLiveConfig(fields, { ...config, ...writable }), module }
})
