import { type CosmosMsg, sameMsgs } from '../cosmos/cosmosMsg'
import { isJsonObject, listAt } from '../cosmos/json'
import { loadCodecs } from '../cosmos/protobuf/loadCodecs'
import type { ActionSpec, NestedList, Where } from './ActionSpec'
import type { Candidate } from './Catalogue'
import { customData } from './customData'
import type { MsgNode } from './MsgNode'
import { isProtobuf, OpenedList } from './OpenedList'
import { openSteps } from './openSteps'
import { within } from './relays'
import type { Values } from './Shape'

/**
 * The look-ups that reading needs from a chain. Without them every message reads as `custom`,
 * with the same steps.
 */
export type Lookups = {
  candidates(sender: string, where: Where): Promise<Candidate[]>
  confirm(spec: ActionSpec, data: Values, where: Where): Promise<boolean>
}

/**
 * An action's reading of `count` messages, proven by the round trip. One that is written as
 * hooks has no spec.
 */
export type Match = { key: string; spec?: ActionSpec; data: Values; count: number; passedOver?: string[] }

/** `parent` is the path of the message that carries a list, and `offset` its first index there. */
type PlacedList = NestedList & { parent?: number[]; offset?: number }

/** Reads a list into nodes, and those that it carries into their children. */
export async function readTree(list: PlacedList, lookups?: Lookups): Promise<MsgNode[]> {
  const { msgs, sender, where } = list
  const [candidates = []] = await Promise.all([
    msgs.length > 0 ? lookups?.candidates(sender, where) : [],
    msgs.some(isProtobuf) && loadCodecs(),
  ])
  const opened = new OpenedList(msgs)

  async function matchAt(index: number): Promise<Match> {
    const passedOver: string[] = []
    for (const { key, match } of opened.claims(candidates, index)) {
      if (!match) passedOver.push(key)
      else if (!match.spec.confirm || (await lookups?.confirm(match.spec, match.data, where)))
        return { ...match, passedOver }
    }
    return { ...customMatch(msgs[index]), passedOver }
  }

  // Every position is tried at once, so that the look-ups share a round trip.
  const matches = await Promise.all(msgs.map((_, index) => matchAt(index)))
  const nodes = withoutOverlaps(matches, ({ count }) => count).map(async ([index, match]) => {
    const { node, lists } = openNode(list, index, match)
    const children = await Promise.all(lists.map((inner) => readTree(inner, lookups)))
    return { ...node, children: children.flat() }
  })
  return Promise.all(nodes)
}

/** The tree that needs no chain and no wait. Its protobuf is unreadable until the codecs have loaded. */
export function plainTree(msgs: CosmosMsg[], sender = ''): MsgNode[] {
  return plainNodes({ msgs, sender, where: { kind: 'here' } })
}

function plainNodes(list: PlacedList): MsgNode[] {
  return list.msgs.map((msg, index) => toNode(list, index, customMatch(msg)))
}

/** One node, with the lists that it carries read as `plainTree` does. */
export function toNode(list: PlacedList, index: number, match: Match): MsgNode {
  const { node, lists } = openNode(list, index, match)
  return { ...node, children: lists.flatMap(plainNodes) }
}

/** The Custom action's reading. It holds the message itself, so it always matches and needs no round trip. */
export function customMatch(msg: CosmosMsg = {}): Match {
  return { key: 'custom', data: customData(msg), count: 1 }
}

/**
 * Takes one reading for each message, and drops those that an earlier reading of several messages covers.
 * Gives the rest with their indexes.
 */
export function withoutOverlaps<T>(readings: T[], countOf: (reading: T) => number): [number, T][] {
  let next = 0
  return [...readings.entries()].filter(([index, reading]) => {
    if (index < next) return false
    next = index + countOf(reading)
    return true
  })
}

function openNode(
  { msgs, sender, where, parent = [], offset = 0 }: PlacedList,
  index: number,
  { key, spec, data, count, passedOver = [] }: Match,
): { node: Omit<MsgNode, 'children'>; lists: PlacedList[] } {
  const own = msgs.slice(index, index + count)
  const pathOf = (rank: number) => [...parent, offset + index + rank]
  const opened = own.map((msg, rank) => {
    const path = pathOf(rank)
    return openSteps(msg, { position: path[0] ?? 0, path, sender, elsewhere: where.kind !== 'here' })
  })
  const seen = opened.flatMap(({ lists }) => lists)
  opened[0]?.lists.push(...(spec ? statedLists(spec, data, seen) : []))

  const lists = opened.flatMap(({ lists }, rank) => {
    let end = 0
    return lists.map((inner) => {
      end += inner.msgs.length
      const place = { parent: pathOf(rank), offset: end - inner.msgs.length }
      return { ...inner, ...place, where: within(where, inner.where) }
    })
  })
  const node = {
    path: pathOf(0),
    msgs: own,
    sender,
    where,
    reading: { key, data },
    passedOver,
    steps: opened.flatMap(({ steps }) => steps),
    facts: spec?.facts?.(data) ?? [],
    ...(spec?.explains && { explains: spec.explains(data) }),
  }
  return { node, lists }
}

/** The nested lists that an action declares, except those that the steps have already found. */
function statedLists(spec: ActionSpec, data: Values, seen: NestedList[]): NestedList[] {
  const isSeen = ({ msgs, where }: NestedList) =>
    seen.some((other) => sameMsgs(other.msgs, msgs) && (where.kind !== 'here' || other.where.kind === 'here'))
  if (spec.children) return spec.children(data).filter((list) => !isSeen(list))
  if (seen.length > 0) return []
  return Object.values(data)
    .map((value) => listAt(value, 'msgs').filter(isJsonObject))
    .filter((msgs) => msgs.length > 0)
    .map((msgs) => ({ msgs, sender: '', where: { kind: 'proposed' } }))
}
