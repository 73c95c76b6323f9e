import type { DataOf } from '../../../core/read/Field'
import { wire } from '../../../core/read/wire'
import { queryContractSmart } from '../../../core/chain/wasm'
import { isJsonObject, type JsonObject } from '../../../core/cosmos/json'
import { chainQuery } from '../../../state/chainQuery'
import { fromLiveConfig, ifPresent } from '../liveConfig'
import { threshold, veto, votingStrategy } from '../rules'
import { v1Deposit } from '../terms'

export const fields = {
  module: wire.text(),
  threshold: ifPresent(threshold),
  voting_strategy: ifPresent(votingStrategy),
  max_voting_period: wire.duration(),
  min_voting_period: wire.optional(wire.duration()),
  only_members_execute: wire.optional(wire.flag()),
  allow_revoting: wire.flag(),
  close_proposal_on_execution_failure: ifPresent(wire.flag()),
  veto: ifPresent(veto),
  deposit_info: ifPresent(v1Deposit),
  dao: wire.text(),
  others: wire.json(),
}

export type ProposalConfigData = DataOf<typeof fields>

export const liveConfigSelector = chainQuery('proposalConfig', async ({ rpc }, module: string) => {
  const config = await queryContractSmart<JsonObject>(rpc, module, { config: {} })
  // v1 answers with the deposit's token as a bare address, but must be sent it wrapped.
  const { deposit_info: held } = config
  const writable = isJsonObject(held) && {
    deposit_info: { ...held, token: { token: { address: held.token } } },
  }
  return { ...fromLiveConfig(fields, { ...config, ...writable }), module }
})
