import { isAddress } from '../core/cosmos/address'
import { stringifyJson } from '../core/cosmos/json'
import { allNodes, allSteps, type MsgNode } from '../core/read/MsgNode'
import { namedAddresses } from '../core/read/namedAddresses'
import type { DrawnCard } from './readCards'

/** Says whether a review can read with a card's action. Only a page runs hooks, or a plugin's adapter. */
type HasSpec = (card: DrawnCard) => boolean

/**
 * The first thing on the card of `data` that a review, which sees only `tree`, would miss or
 * read differently.
 */
export function findMisreading(
  card: DrawnCard,
  data: unknown,
  tree: MsgNode[],
  hasSpec: HasSpec,
): string | undefined {
  return unmatched([card], tree, hasSpec) ?? unseenAddress(card, data, tree)
}

/** A review may see more than the cards show, but each card must be among its nodes, in order. */
function unmatched(cards: DrawnCard[], nodes: MsgNode[], hasSpec: HasSpec): string | undefined {
  let rest = nodes
  for (const card of cards) {
    const { key, children } = card
    const [next] = rest
    if (!next) return `the review does not see the nested ${key} message. Give the action \`children\``
    const at = rest.findIndex(({ reading }) => reading.key === key || !hasSpec(card))
    if (at < 0) return `the page reads a message as ${key}, and the review as ${next.reading.key}`
    const inner = unmatched(children, rest[at]?.children ?? [], hasSpec)
    if (inner) return inner
    rest = rest.slice(at + 1)
  }
  return undefined
}

function unseenAddress({ text }: DrawnCard, data: unknown, tree: MsgNode[]): string | undefined {
  const seen = new Set([
    ...allSteps(tree).flatMap((step) => [step.sender, ...namedAddresses(step)]),
    ...allNodes(tree).flatMap(({ facts }) => facts.map(({ address }) => address)),
  ])
  const unseen = stringifyJson(data)
    .split(/[^a-z\d]+/)
    .find((word) => isAddress(word) && text.includes(word) && !seen.has(word))
  return unseen && `the review does not see the address ${unseen}. Name it in the action's \`facts\``
}
