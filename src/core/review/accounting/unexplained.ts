import type { Finding, Observation } from '../../fork/Rehearsal'
import type { Explanation } from '../../read/ActionSpec'
import { allNodes, type MsgNode } from '../../read/MsgNode'
import { FINDING_KINDS } from '../findingKinds'
import type { Facts } from '../Review'

/** The findings of a rehearsal that no card explains, and whose party is not ours after all. */
export function unexplained({ tree, ours, seenBy }: Facts, { findings, contracts }: Observation): Finding[] {
  // A chain proposal's cards explain it to the chain's voters, and excuse nothing for our DAO.
  const nodes = allNodes(seenBy ? [] : tree).filter(({ where }) => where.kind === 'here')
  return findings.flatMap((finding): Finding[] => {
    const { code, params, position } = finding
    const { party = '', contract = '', context } = params
    const { gains, explainedBy = [] } = FINDING_KINDS[code] ?? {}
    // Tokens in a sub DAO stay ours, but a power does not, since its own members decide how to use it.
    if ((gains === 'Tokens' || gains === 'Position' ? ours?.addresses : ours?.agents)?.includes(party)) {
      return code === 'cw20Allowance' ? [{ ...finding, severity: 'info' }] : []
    }
    const isExplained = (node: MsgNode) =>
      node.steps.some((step) => step.position === position) &&
      explanationsOf(node).some(
        (one) =>
          explainedBy.includes(one.change) &&
          (one.change !== 'gain' || one.party === party) &&
          (one.contract === undefined
            ? contracts[contract]?.isNew || node.steps.some(({ call }) => call?.contract === contract)
            : one.contract === contract),
      )
    // A card shows a setting's new value, but not that it is ten times the old one.
    const isScaled = code === 'settingLeaps' && params.before !== '0' && params.after !== '0'
    return !context?.startsWith('admin') && !isScaled && nodes.some(isExplained) ? [] : [finding]
  })
}

/** An action's explanations, plus a gain for each address that it names as a recipient. */
function explanationsOf({ explains = [], facts }: MsgNode): Explanation[] {
  const recipients = facts.filter(({ kind }) => kind === 'recipient')
  return [...explains, ...recipients.map(({ address }) => ({ change: 'gain' as const, party: address }))]
}
