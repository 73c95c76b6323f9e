import { u64 } from '../../../core/vm/serde/scalars'
import { type Call, fail } from '../kit/call'
import { on, type Response, type SubMessage } from '../kit/defineStandIn'
import { executeMsg, queryVotingPower } from '../kit/modules'
import { notifyCompletion, notifyStatusChange } from './hooks'
import { replyId } from './replyIds'
import { config, getProposal, type Proposal, proposals, type Status, UNAUTHORIZED } from './state'
import { withCurrentStatus } from './status'

export const executeProposal = on({ proposal_id: u64 }, (call, { proposal_id }): Response => {
  const { sender } = call
  const proposal = withCurrentStatus(getProposal(call, proposal_id), call.block)
  const { dao, only_members_execute, close_proposal_on_execution_failure } = config.load(call)
  const mayExecute =
    !only_members_execute || queryVotingPower(call, dao, sender, proposal.start_height).power !== '0'
  checkExecutable(proposal, sender, mayExecute)

  const execution: SubMessage = { msg: executeMsg(dao, { execute_proposal_hook: { msgs: proposal.msgs } }) }
  if (close_proposal_on_execution_failure) {
    execution.reply = { on: 'error', id: replyId('executionFailed', proposal_id) }
  }
  return {
    attributes: { action: 'execute', sender, proposal_id, dao },
    messages: [
      ...(proposal.msgs.length > 0 ? [execution] : []),
      ...conclude(call, proposal_id, proposal, 'executed'),
    ],
  }
})

export const vetoProposal = on({ proposal_id: u64 }, (call, { proposal_id }): Response => {
  const proposal = withCurrentStatus(getProposal(call, proposal_id), call.block)
  const { status } = proposal
  const veto = proposal.veto ?? fail('Veto is not enabled for this contract.')
  if (veto.vetoer !== call.sender) fail('Only vetoer can veto a proposal.')
  if (status === 'open' && !veto.veto_before_passed) fail('Vetoing before a proposal passes is not enabled.')
  if (status === 'passed') fail('The veto timelock duration has expired.')
  if (status !== 'open' && typeof status === 'string') {
    fail(`Proposal is ${status} and thus is unable to be vetoed.`)
  }
  return {
    attributes: { action: 'veto', proposal_id },
    messages: conclude(call, proposal_id, proposal, 'vetoed'),
  }
})

export const closeProposal = on({ proposal_id: u64 }, (call, { proposal_id }): Response => {
  const proposal = withCurrentStatus(proposals.at(proposal_id).load(call), call.block)
  if (proposal.status !== 'rejected') fail('only rejected proposals may be closed')
  return {
    attributes: { action: 'close', sender: call.sender, proposal_id },
    messages: conclude(call, proposal_id, proposal, 'closed'),
  }
})

function checkExecutable({ status, veto }: Proposal, sender: string, mayExecute: boolean): void {
  if (status === 'passed') {
    if (!mayExecute) fail(UNAUTHORIZED)
    return
  }
  if (typeof status === 'string' || !veto) fail("proposal is not in 'passed' state")
  if (veto.vetoer !== sender)
    fail(mayExecute ? 'The proposal is timelocked and cannot be executed.' : UNAUTHORIZED)
  if (!veto.early_execute) {
    fail(
      'Early execution for timelocked proposals is not enabled. ' +
        'Proposal can not be executed before the timelock delay has expired.',
    )
  }
}

/** Saves a final status, and gives the messages that announce it. */
function conclude(call: Call, id: bigint, proposal: Proposal, status: Status): SubMessage[] {
  proposals.at(id).save(call, { ...proposal, status })
  return [...notifyStatusChange(call, id, proposal.status, status), ...notifyCompletion(call, id, status)]
}
