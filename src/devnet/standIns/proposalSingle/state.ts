import { cosmosMsg } from '../../../core/vm/serde/cosmosMsg'
import { boolean, decimal, string, u64, uint128 } from '../../../core/vm/serde/scalars'
import { type Infer, list, oneOf, option, type SerdeShape, struct, word } from '../../../core/vm/serde/shapes'
import { type Call, fail } from '../kit/call'
import { duration, expiration } from '../kit/expiration'
import { idKey, item, map, textKey } from '../kit/storage'

const percentage = oneOf({ majority: struct({}), percent: decimal })

const threshold = oneOf({
  absolute_percentage: struct({ percentage }),
  threshold_quorum: struct({ threshold: percentage, quorum: percentage }),
  absolute_count: struct({ threshold: uint128 }),
})

const veto = struct({
  timelock_duration: duration,
  vetoer: string,
  early_execute: boolean,
  veto_before_passed: boolean,
})

export const configFields = {
  threshold,
  max_voting_period: duration,
  min_voting_period: option(duration),
  only_members_execute: boolean,
  allow_revoting: boolean,
  dao: string,
  close_proposal_on_execution_failure: boolean,
  veto: option(veto),
}

const plainStatus = word('open', 'rejected', 'passed', 'executed', 'closed', 'execution_failed', 'vetoed')
const timelock = oneOf({ veto_timelock: struct({ expiration }) })
const status: SerdeShape<Status> = (json) => (typeof json === 'string' ? plainStatus(json) : timelock(json))

const proposalShape = struct({
  title: string,
  description: string,
  proposer: string,
  start_height: u64,
  min_voting_period: option(expiration),
  expiration,
  threshold,
  total_power: uint128,
  msgs: list(cosmosMsg),
  status,
  votes: struct({ yes: uint128, no: uint128, abstain: uint128 }),
  allow_revoting: boolean,
  veto: option(veto),
})

export const voteShape = word('yes', 'no', 'abstain')
const ballot = struct({ power: uint128, vote: voteShape, rationale: option(string) })
const configShape = struct(configFields)

export type Percentage = Infer<typeof percentage>
export type Status = Infer<typeof plainStatus> | Infer<typeof timelock>
export type Proposal = Infer<typeof proposalShape>
export type Ballot = Infer<typeof ballot>
export type Config = Infer<typeof configShape>

export const config = item('config_v2', configShape)
export const proposalCount = item('proposal_count', u64)
export const creationPolicy = item(
  'creation_policy',
  oneOf({ anyone: struct({}), module: struct({ addr: string }) }),
)
export const proposals = map(
  ['proposals_v2'],
  idKey,
  proposalShape,
  'dao_proposal_single::proposal::SingleChoiceProposal',
)
export const ballotsOn = (id: bigint) => map(['ballots', idKey.encode(id)], textKey, ballot)

export const UNAUTHORIZED = 'unauthorized'

export function getProposal(call: Call, id: bigint): Proposal {
  return proposals.at(id).find(call) ?? fail(`no such proposal (${id})`)
}

export function requireDao(call: Call): void {
  if (call.sender !== config.load(call).dao) fail(UNAUTHORIZED)
}
