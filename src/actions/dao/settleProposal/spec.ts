import { defineSpec } from '../../../core/read/ActionSpec'
import type { DataOf } from '../../../core/read/Field'
import { wasmExecute } from '../../../core/read/templates'
import { wire } from '../../../core/read/wire'
import { contractIs } from '../../confirmations'
import { exampleContract } from '../../examples'
import type { SenderOptions } from '../../../actionBase/types'

const fields = {
  /** `dao` only helps to find the proposal, and is not part of the message. */
  dao: wire.optional(wire.text()),
  module: wire.text(),
  id: wire.integer(),
}

export type SettleProposalData = DataOf<typeof fields>

const CONFIRM = {
  veto: contractIs('module', 'singleChoice', 'multipleChoice'),
  execute: contractIs('module', 'singleChoice', 'multipleChoice', 'fixedMultisig', 'flexMultisig'),
}

function settleSpec(options: SenderOptions, verb: 'veto' | 'execute') {
  return defineSpec({
    key: `${verb}Proposal`,
    fields,
    message: ({ module, id }) => wasmExecute(module, { [verb]: { proposal_id: id } }),
    confirm: CONFIRM[verb],
    examples: [{ module: exampleContract(options, 'dao-proposal-single'), id: '12' }],
  })
}

export const vetoProposalSpec = (options: SenderOptions) => settleSpec(options, 'veto')
export const executeProposalSpec = (options: SenderOptions) => settleSpec(options, 'execute')
