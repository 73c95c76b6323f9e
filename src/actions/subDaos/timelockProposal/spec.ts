import { defineSpec } from '../../../core/read/ActionSpec'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { exampleAddresses } from '../../examples'
import { nestedExample } from '../../nestedExample'
import type { SenderOptions } from '../../../actionBase/types'

const fields = { timelock: wire.text(), proposalId: wire.integer(), nested: wire.messages() }

export type TimelockProposalData = DataOf<typeof fields>

export function timelockProposalSpec(options: SenderOptions) {
  return defineSpec({
    key: 'timelockProposal',
    fields,
    message: ({ timelock, proposalId, nested: msgs }) =>
      wasmExecute(timelock, { timelock_proposal: { proposal_id: proposalId, msgs } }),
    examples: [
      { timelock: exampleAddresses(options).contract, proposalId: '7', nested: nestedExample(options) },
    ],
  })
}
