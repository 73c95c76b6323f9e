import type { Finding, Observation } from '../../fork/Rehearsal'
import type { Explanation } from '../../read/ActionSpec'
import { allNodes, type MsgNode } from '../../read/MsgNode'
import type { Facts } from '../Review'

/** What an action must explain for a finding to go. No card explains away a role that we lose, or a bad price. */
const CHANGE_OF: Record<string, Explanation['change'][]> = {
  daoReplaced: ['gain'],
  roleStored: ['gain'],
  addressReplaced: ['gain'],
  outsiderControlsNew: ['gain'],
  outsiderCredited: ['gain'],
  positionMoved: ['gain'],
  powerLeft: ['gain'],
  unstatedPayout: ['gain', 'payout'],
  positionLost: ['loss'],
  recordRemoved: ['loss'],
  unstatedLoss: ['loss'],
  unstatedSetting: ['settings'],
  settingLeaps: ['settings'],
}

/** The codes by which a party gets tokens. By all others that have a party, it gets a power. */
const OF_TOKENS = ['unstatedPayout', 'outsiderCredited', 'positionMoved', 'daoReplaced']

/** The findings of a rehearsal that no card explains, and whose party is not ours after all. */
export function unexplained({ tree, ours }: Facts, { findings, contracts }: Observation): Finding[] {
  const nodes = allNodes(tree).filter(({ where }) => where.kind === 'here')
  return findings.flatMap((finding): Finding[] => {
    const { code, params, position } = finding
    const { party = '', contract = '', context } = params
    if ((OF_TOKENS.includes(code) ? ours?.addresses : ours?.agents)?.includes(party)) {
      return code === 'cw20Allowance' ? [{ ...finding, severity: 'info' }] : []
    }
    const isExplained = (node: MsgNode) =>
      node.steps.some((step) => step.position === position) &&
      explanationsOf(node).some(
        (one) =>
          CHANGE_OF[code]?.includes(one.change) &&
          (one.change !== 'gain' || one.party === party) &&
          (one.contract === undefined
            ? contracts[contract]?.isNew || node.steps.some(({ call }) => call?.contract === contract)
            : one.contract === contract),
      )
    return !context?.startsWith('admin') && nodes.some(isExplained) ? [] : [finding]
  })
}

/** Whoever an action names as a recipient gains by it. */
function explanationsOf({ explains = [], facts }: MsgNode): Explanation[] {
  const recipients = facts.filter(({ kind }) => kind === 'recipient')
  return [...explains, ...recipients.map(({ address }) => ({ change: 'gain' as const, party: address }))]
}
