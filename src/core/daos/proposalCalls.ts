import { executeMsg } from '../cosmos/cosmosMsg'
import { createdProposalId, queryExecution } from './proposalEvents'
import type { ProposalAdapter } from './types'

/** The messages and events that DAO DAO's modules took over from cw3. */
export const proposalCalls = {
  queryExecution,
  createdProposalId,
  executeMsg: (module, id) => executeMsg(module.address, { execute: { proposal_id: id } }),
  closeMsg: (module, id) => executeMsg(module.address, { close: { proposal_id: id } }),
} satisfies Partial<ProposalAdapter>
