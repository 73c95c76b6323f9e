import { askContract, queryContractSmart } from '../../../core/chain/wasm'
import type { JsonObject } from '../../../core/cosmos/json'
import { chainQuery } from '../../../state/chainQuery'
import { fromLiveConfig } from '../liveConfig'
import { fields } from './spec'

/**
 * The pre-propose module in front of each of these proposal modules, or null where anyone proposes directly.
 */
export const preProposeSelector = chainQuery('prePropose', ({ rpc }, modules: string[]) =>
  Promise.all(
    modules.map(async (module) => {
      const policy = await askContract<{ module?: { addr: string } }>(rpc, module, {
        proposal_creation_policy: {},
      })
      return policy?.module?.addr ?? null
    }),
  ),
)

export const liveTermsSelector = chainQuery('preProposeConfig', async ({ rpc }, prePropose: string) => {
  const config = await queryContractSmart<JsonObject>(rpc, prePropose, { config: {} })
  return { ...fromLiveConfig(fields, config), prePropose }
})
