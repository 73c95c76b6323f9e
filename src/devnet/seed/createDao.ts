import type { Coin } from '../../core/cosmos/coin'
import type { Json, JsonObject } from '../../core/cosmos/json'
import { codeIdOf, type CodeIds } from './contracts'
import { FEE_DENOM } from './devChain'
import { msgInstantiate, msgSend, msgUpdateAdmin, toBinary } from './messages'
import { firstEventValue, type Signer, transact } from './signer'

export type SeededDao = {
  core: string
  votingModule: string
  proposalModule: string
  preProposeModule?: string
}

export type DaoOptions = {
  name?: string
  description?: string
  /** Native coins that the creator gives the DAO, sorted by denom. */
  treasury?: Coin[]
  /** Fields that replace those of the core's instantiate message. */
  core?: JsonObject
  /** Fields that replace those of the proposal module's instantiate message. */
  proposal?: JsonObject
  /** Puts dao-pre-propose-single in front of the proposal module, with these fields replaced. */
  prePropose?: JsonObject
}

const VOTING_PERIOD_SECONDS = 14 * 24 * 60 * 60

/** Tells a DAO DAO 2.3+ contract how to instantiate one of its modules. */
export function moduleInfo(codeIds: CodeIds, name: string, msg: Json): JsonObject {
  const admin = { core_module: {} }
  return { code_id: codeIdOf(codeIds, name), msg: toBinary(msg), label: name, admin, funds: [] }
}

/** Creates a DAO that is its own admin, with single-choice proposals, around any voting module. */
export async function createDao(
  creator: Signer,
  codeIds: CodeIds,
  voting: JsonObject,
  options: DaoOptions,
): Promise<SeededDao> {
  const {
    name = 'Test DAO',
    description = '',
    treasury = [{ denom: FEE_DENOM, amount: '1000000000' }],
  } = options
  const msg = {
    name,
    description,
    automatically_add_cw20s: true,
    automatically_add_cw721s: true,
    voting_module_instantiate_info: voting,
    proposal_modules_instantiate_info: [singleChoiceInfo(codeIds, options)],
    ...options.core,
  }
  const codeId = codeIdOf(codeIds, 'dao-dao-core')
  const created = await transact(creator, [
    msgInstantiate(creator, { codeId, label: name, msg, admin: creator.address }),
  ])
  const core = firstEventValue(created, 'instantiate', '_contract_address')

  // This transaction also makes a block pass, and voting power counts only from the block after it was given.
  const funding = treasury.length > 0 ? [msgSend(creator, core, treasury)] : []
  await transact(creator, [msgUpdateAdmin(creator, core, core), ...funding])

  const proposalModule = firstEventValue(created, 'wasm', 'prop_module')
  const policy: { module?: { addr: string } } = await creator.client.queryContractSmart(proposalModule, {
    proposal_creation_policy: {},
  })
  const votingModule = firstEventValue(created, 'wasm', 'voting_module')
  return { core, votingModule, proposalModule, preProposeModule: policy.module?.addr }
}

function singleChoiceInfo(codeIds: CodeIds, { proposal, prePropose }: DaoOptions): JsonObject {
  return moduleInfo(codeIds, 'dao-proposal-single', {
    threshold: { threshold_quorum: { threshold: { majority: {} }, quorum: { percent: '0.5' } } },
    max_voting_period: { time: VOTING_PERIOD_SECONDS },
    only_members_execute: true,
    allow_revoting: false,
    close_proposal_on_execution_failure: true,
    pre_propose_info: prePropose
      ? { module_may_propose: { info: preProposeInfo(codeIds, prePropose) } }
      : { anyone_may_propose: {} },
    ...proposal,
  })
}

function preProposeInfo(codeIds: CodeIds, fields: JsonObject): JsonObject {
  return moduleInfo(codeIds, 'dao-pre-propose-single', {
    submission_policy: { specific: { dao_members: true, allowlist: [], denylist: [] } },
    extension: {},
    ...fields,
  })
}
