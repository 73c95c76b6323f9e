import { sameMsgs } from '../../cosmos/cosmosMsg'
import type { Call, Observation, RehearsalRun } from '../../fork/Rehearsal'
import { lastingCalls } from '../../fork/run/describeCall'
import { readTree } from '../../read/readTree'
import type { Step } from '../../read/Step'

/**
 * The messages that contracts sent in a run and that the list does not state, as steps of the
 * action that caused them.
 */
export async function contractSteps(
  { actions }: RehearsalRun,
  { contracts }: Observation,
  stated: Step[],
): Promise<Step[]> {
  const lists = actions.flatMap((action, position) => {
    const own = stated.filter((step) => step.position === position && !step.elsewhere)
    const isStated = ({ sender, msg, skipped }: Call) =>
      own.some(
        (step) =>
          step.sender === sender &&
          (sameMsgs([step.msg], [msg]) || (skipped && step.proto?.typeUrl === skipped)),
      )
    // Ignore the calls by which a new contract sets itself up, since its own roles are taken from nobody.
    const isSetUp = ({ sender, target = sender }: Call) => contracts[target]?.isNew
    return lastingCalls(action.call)
      .slice(1)
      .filter((call) => !isStated(call) && !isSetUp(call))
      .map(async ({ msg, sender }) => {
        const [node] = await readTree({ msgs: [msg], sender, where: { kind: 'here' } })
        // An unreadable message from a contract is not reported: the node simulated it, and
        // the proposer did not write it.
        const steps = node?.steps.filter(({ unreadable }) => !unreadable) ?? []
        return steps.map((step) => ({ ...step, position, path: [position] }))
      })
  })
  return (await Promise.all(lists)).flat()
}

export function inOrder(stated: Step[], sent: Step[]): Step[] {
  return [...stated, ...sent].sort((a, b) => a.position - b.position)
}
