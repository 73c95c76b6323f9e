import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import { supports } from '../../cosmos/contractVersion'
import type { Duration } from '../../cosmos/expiration'
import { depositIn } from '../configShape'
import { ANYONE, MEMBERS } from '../policy'
import { queryPreProposeTerms } from '../prePropose/terms'
import type { Percentage, Threshold } from '../proposal'
import type { ExecutionRules, Module, ProposingTerms, VotingRules } from '../types'
import { toVeto, type VetoResponse } from './responses'

const MAX_STORED_BYTES = 30_000

type Config = {
  only_members_execute?: boolean
  close_proposal_on_execution_failure?: boolean
}

type VotingConfig = (
  { threshold: Threshold } | { voting_strategy: { single_choice: { quorum: Percentage } } }
) & {
  max_voting_period: Duration
  min_voting_period?: Duration | null
  allow_revoting: boolean
  veto?: VetoResponse | null
}

export async function queryVotingRules(rpc: Rpc, module: Module): Promise<VotingRules> {
  const config = await queryContractSmart<VotingConfig>(rpc, module.address, { config: {} })
  return {
    threshold: 'threshold' in config ? config.threshold : { plurality: config.voting_strategy.single_choice },
    period: config.max_voting_period,
    minPeriod: config.min_voting_period ?? undefined,
    allowRevoting: config.allow_revoting,
    veto: config.veto ? toVeto(config.veto) : undefined,
  }
}

export async function queryExecutionRules(rpc: Rpc, module: Module): Promise<ExecutionRules> {
  const config = await queryContractSmart<Config>(rpc, module.address, { config: {} })
  return {
    closesOnFailure: config.close_proposal_on_execution_failure ?? false,
    onlyMembersExecute: config.only_members_execute ?? false,
    membersAsOfStart: supports(module.version, 'executorsAsOfStart'),
  }
}

export async function queryProposingTerms(rpc: Rpc, module: Module): Promise<ProposingTerms> {
  const maxBytes = MAX_STORED_BYTES
  if (!supports(module.version, 'prePropose')) {
    const config = await queryContractSmart<Config>(rpc, module.address, { config: {} })
    return { maxBytes, policy: MEMBERS, deposit: depositIn(config) }
  }
  const query = { proposal_creation_policy: {} }
  const creation = await queryContractSmart<{ module?: { addr: string } }>(rpc, module.address, query)
  if (!creation.module) return { maxBytes, policy: ANYONE }
  return { maxBytes, ...(await queryPreProposeTerms(rpc, creation.module.addr)) }
}
