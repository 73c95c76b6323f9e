import type { CosmosMsg } from '../cosmos/cosmosMsg'
import type { ActionFact, Explanation, Where } from './ActionSpec'
import type { Values } from './Shape'
import type { Step } from './Step'

/** One card's worth of messages, read. */
export type MsgNode = {
  /** The index of its first message at each level of nesting. */
  path: number[]
  msgs: CosmosMsg[]
  /** The account that sends the messages. Empty if it is not known. */
  sender: string
  where: Where
  /** The action that reads these messages, and its data, which encodes to the same messages again. */
  reading: { key: string; data: Values }
  /** Actions that a page would have tried first. They are written as hooks, which only a page can run. */
  passedOver: string[]
  /** What the messages say, whichever action reads them. */
  steps: Step[]
  facts: ActionFact[]
  explains?: Explanation[]
  children: MsgNode[]
}

/** Every node of a tree, in the order in which their messages would run. */
export function allNodes(tree: MsgNode[]): MsgNode[] {
  return tree.flatMap((node) => [node, ...allNodes(node.children)])
}

export function allSteps(tree: MsgNode[]): Step[] {
  return allNodes(tree).flatMap(({ steps }) => steps)
}
