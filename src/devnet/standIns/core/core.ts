import { anyJson, boolean, string } from '../../../core/vm/serde/scalars'
import { list, option, struct, type Struct } from '../../../core/vm/serde/shapes'
import { type Call, fail, validAddress } from '../kit/call'
import { defineStandIn, on, type Response } from '../kit/defineStandIn'
import { migration } from '../kit/migration'
import { instantiateModule, moduleInfo } from '../kit/modules'
import { saveVersion } from '../kit/storage'
import { execute } from './execute'
import { NO_ACTIVE_MODULES, registerModule, REPLY } from './modules'
import { query } from './query'
import * as state from './state'

const CRATE = 'dao-dao-core'

const instantiateFields = {
  admin: option(string),
  name: string,
  description: string,
  image_url: option(string),
  automatically_add_cw20s: boolean,
  automatically_add_cw721s: boolean,
  voting_module_instantiate_info: moduleInfo,
  proposal_modules_instantiate_info: list(moduleInfo),
  initial_items: option(list(struct({ key: string, value: string }))),
  dao_uri: option(string),
}

/** Stands in for dao-dao-core 2.6.0: the treasury, which runs what its proposal modules pass. */
export const core = defineStandIn({
  messageModule: 'dao_interface::msg',
  instantiate: on(instantiateFields, instantiate),
  execute,
  query,
  reply: registerModule,
  migrate: migration({
    crate: CRATE,
    fromV1Fields: { dao_uri: option(string), params: option(anyJson) },
    alreadyMigrated: 'Can not migrate. Current version is up to date.',
    response: {},
  }),
})

function instantiate(call: Call, msg: Struct<typeof instantiateFields>): Response {
  const {
    admin,
    voting_module_instantiate_info: votingInfo,
    proposal_modules_instantiate_info: proposalInfos,
    initial_items: initialItems,
    ...config
  } = msg
  saveVersion(call, CRATE)
  state.config.save(call, config)
  state.admin.save(call, validAddress(admin ?? call.self))
  if (proposalInfos.length === 0) fail(NO_ACTIVE_MODULES)
  for (const { key, value } of initialItems ?? []) {
    if (state.items.at(key).find(call) !== undefined) fail(`Duplicate initial item: (${key})`)
    state.items.at(key).save(call, value)
  }
  state.totalModuleCount.save(call, 0n)
  state.activeModuleCount.save(call, 0n)
  return {
    attributes: { action: 'instantiate', sender: call.sender },
    messages: [
      instantiateModule(votingInfo, call.self, REPLY.firstVotingModule),
      ...proposalInfos.map((info) => instantiateModule(info, call.self, REPLY.proposalModule)),
    ],
  }
}
