import type { Gap } from '../chain/gaps'
import { textAt } from '../cosmos/readJson'
import { observed } from '../fork/Rehearsal'
import { allNodes, type MsgNode } from '../read/MsgNode'
import { rehearsalGaps } from './rehearsed/rehearsalGaps'
import type { Facts } from './Review'
import { plainReason } from './simulation/plainReason'

/** The gaps that follow from the facts themselves, and not from a question that failed. */
export function findGaps(facts: Facts): Gap[] {
  if (facts.msgs.length === 0) return []
  const unreadable = facts.steps.filter((step) => step.unreadable)
  return [
    ...ofOutcome(facts),
    ...unreadable.map(({ path }) => ({ code: 'unreadable', path })),
    ...allNodes(facts.tree).flatMap(ofOtherChain),
    ...ofBalances(facts),
    ...(facts.seenBy?.isPartial ? [{ code: 'ours', unanswered: true }] : []),
    ...rehearsalGaps(facts.rehearsal),
  ]
}

/**
 * The gaps for messages on another chain, which this review does not run. A transfer's memo
 * can hold such a call too.
 */
function ofOtherChain({ where, steps, path }: MsgNode): Gap[] {
  const isRemote = where.kind === 'remote'
  const hasHook = steps.some(({ msg }) => /"wasm\\*"\s*:/.test(textAt(msg, 'ibc', 'transfer', 'memo') ?? ''))
  if (hasHook || (isRemote && steps.some(({ call }) => call))) return [{ code: 'remoteCall', path }]
  return isRemote ? [{ code: 'remoteMessage', path }] : []
}

function ofOutcome({ sender, stage, simulation, rehearsal }: Facts): Gap[] {
  if (sender === '') return [{ code: 'noSender' }]
  if (stage.name === 'dropped')
    return observed(rehearsal)?.now.outcome.name === 'fails' ? [] : [{ code: 'dropped' }]
  if (stage.name === 'executed') return stage.execution ? [] : [{ code: 'execution' }]
  if (simulation?.outcome !== 'unchecked') return []
  const { reason } = simulation
  return [{ code: 'simulation', reason, unanswered: plainReason(reason) !== 'outOfGas' }]
}

/**
 * A gap for each balance that is lower than what leaves it. Such a balance is wrong, so no
 * share can be computed.
 */
function ofBalances({ effects, sender, tokens }: Facts): Gap[] {
  return (effects?.balances ?? []).flatMap(({ address, token, delta }) => {
    const held = tokens.get(token.denom)?.held
    const isImpossible = address === sender && held !== undefined && BigInt(held) + BigInt(delta) < 0n
    return isImpossible ? [{ code: 'balance', subject: token.denom }] : []
  })
}
