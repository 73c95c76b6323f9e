import { anyVariant } from '../../../core/vm/serde/shapes'
import { type Call, fail } from '../kit/call'
import { defineStandIn, on, readInstantiation, type Reply, type Response } from '../kit/defineStandIn'
import { migration } from '../kit/migration'
import { saveVersion } from '../kit/storage'
import { closeProposal, executeProposal, vetoProposal } from './conclude'
import { preProposeInfo, resetCreationPolicy, saveConfig } from './configure'
import { hooks } from './hooks'
import { propose } from './propose'
import { query } from './query'
import { readReplyId } from './replyIds'
import { configFields, creationPolicy, getProposal, proposalCount, proposals, requireDao } from './state'
import { castVote, updateRationale, voteFields } from './voting'

const CRATE = 'dao-proposal-single'

const { dao: _dao, close_proposal_on_execution_failure, veto, ...votingFields } = configFields
const instantiateFields = {
  ...votingFields,
  pre_propose_info: preProposeInfo,
  close_proposal_on_execution_failure,
  veto,
}

/** Stands in for dao-proposal-single 2.6.0: proposals with a vote of yes, no or abstain. */
export const proposalSingle = defineStandIn({
  messageModule: 'dao_proposal_single::msg',

  instantiate: on(instantiateFields, (call, msg) => {
    const { pre_propose_info, close_proposal_on_execution_failure, veto, ...voting } = msg
    saveVersion(call, CRATE)
    saveConfig(call, { ...voting, dao: call.sender, close_proposal_on_execution_failure, veto })
    proposalCount.save(call, 0n)
    return {
      attributes: { action: 'instantiate', dao: call.sender },
      messages: resetCreationPolicy(call, pre_propose_info),
    }
  }),

  execute: anyVariant<(call: Call) => Response>({
    propose,
    vote: on(voteFields, castVote),
    update_rationale: updateRationale,
    execute: executeProposal,
    veto: vetoProposal,
    close: closeProposal,
    update_config: on(configFields, (call, next) => {
      requireDao(call)
      saveConfig(call, next)
      return { attributes: { action: 'update_config', sender: call.sender } }
    }),
    update_pre_propose_info: on({ info: preProposeInfo }, (call, { info }) => {
      requireDao(call)
      return {
        attributes: { action: 'update_proposal_creation_policy', sender: call.sender, new_policy: 'Anyone' },
        messages: resetCreationPolicy(call, info),
      }
    }),
    add_proposal_hook: hooks.proposal.add,
    remove_proposal_hook: hooks.proposal.remove,
    add_vote_hook: hooks.vote.add,
    remove_vote_hook: hooks.vote.remove,
  }),

  query,
  reply: handleReply,

  migrate: migration({
    crate: CRATE,
    fromV1Fields: { close_proposal_on_execution_failure, pre_propose_info: preProposeInfo, veto },
    alreadyMigrated: 'can not migrate. current version is up to date',
    response: { attributes: { action: 'migrate', from: 'compatible' } },
  }),
})

function handleReply(call: Call, reply: Reply): Response {
  const { kind, subject } = readReplyId(reply.id)
  if (kind === 'proposal' || kind === 'vote') return hooks[kind].dropFailed(call, subject)
  if (kind === 'executionFailed') {
    proposals.at(subject).save(call, { ...getProposal(call, subject), status: 'execution_failed' })
    const error = 'error' in reply.result ? reply.result.error : 'None'
    return { attributes: { proposal_execution_failed: subject, error } }
  }
  if (kind === 'preProposeCreated') {
    const { address, data } = readInstantiation(reply)
    creationPolicy.save(call, { module: { addr: address } })
    return { attributes: { update_pre_propose_module: address }, data }
  }
  // A pre-propose module that fails must not lock the DAO, so anyone may propose from now on.
  const policy = creationPolicy.load(call)
  if ('anyone' in policy) fail(`received a reply failure with an invalid ID: (${reply.id})`)
  creationPolicy.save(call, { anyone: {} })
  return { attributes: { failed_prepropose_hook: policy.module.addr } }
}
