import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { nullOnQueryError } from '../../../core/chain/nullOnQueryError'
import { queryContractSmart } from '../../../core/chain/wasm'
import { isJsonObject, type JsonObject } from '../../../core/cosmos/json'
import { chainQuery } from '../../../state/chainQuery'
import { fromLiveConfig } from '../liveConfig'
import { deposit, policy } from '../terms'

export const fields = {
  prePropose: wire.text(),
  deposit_info: deposit,
  /** A module has this before 2.5, and the policy from then on. A policy that is left out is kept. */
  open_proposal_submission: wire.optional(wire.flag()),
  submission_policy: wire.optional(policy),
  others: wire.json(),
}

export type ProposingTermsData = DataOf<typeof fields>

/** The pre-propose module in front of each of these proposal modules, or null where anyone proposes directly. */
export const preProposeSelector = chainQuery('prePropose', ({ rpc }, modules: string[]) =>
  Promise.all(
    modules.map(async (module) => {
      const query = queryContractSmart<{ module?: { addr: string } }>(rpc, module, {
        proposal_creation_policy: {},
      })
      return (await nullOnQueryError(query))?.module?.addr ?? null
    }),
  ),
)

export const liveTermsSelector = chainQuery('preProposeConfig', async ({ rpc }, prePropose: string) => {
  const config = await queryContractSmart<JsonObject>(rpc, prePropose, { config: {} })
  // The module answers with a plain denom, but must be sent it wrapped.
  const { deposit_info: held } = config
  const writable = isJsonObject(held) && {
    deposit_info: { ...held, denom: { token: { denom: held.denom } } },
  }
  return { ...fromLiveConfig(fields, { ...config, ...writable }), prePropose }
})
