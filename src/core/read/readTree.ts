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

/** What reading needs to know of a chain. Without it, every message is `custom`, and its steps are the same. */
export type Lookups = {
  candidates(sender: string, where: Where): Promise<Candidate[]>
  confirm(spec: ActionSpec, data: Values, where: Where): Promise<boolean>
}

type Match = { spec?: ActionSpec; data: Values; count: number; passedOver: string[] }

/** Reads a list into nodes. `parent` is the path of the message that carries it, and `offset` its first index there. */
export async function readTree(
  { msgs, sender, where }: NestedList,
  lookups?: Lookups,
  parent: number[] = [],
  offset = 0,
): Promise<MsgNode[]> {
  const [candidates = []] = await Promise.all([
    msgs.length > 0 ? lookups?.candidates(sender, where) : [],
    msgs.some(isProtobuf) && loadCodecs(),
  ])
  const list = new OpenedList(msgs)
  // Every position is tried at once, so that the look-ups share a round trip.
  const matches = await Promise.all(msgs.map(matchAt))
  const nodes: Promise<MsgNode>[] = []
  let next = 0
  for (const [index, match] of matches.entries()) {
    if (index < next) continue
    next = index + match.count
    nodes.push(toNode(match, index))
  }
  return Promise.all(nodes)

  async function matchAt(msg: CosmosMsg, index: number): Promise<Match> {
    const passedOver: string[] = []
    for (const candidate of candidates) {
      const { key, reader } = candidate
      if (!reader && list.mayMatch(candidate, index)) passedOver.push(key)
      const found = reader && list.read(reader, index)
      if (!reader || !found) continue
      const { spec } = reader
      if (!spec.confirm || (await lookups?.confirm(spec, found.data, where)))
        return { ...found, spec, passedOver }
    }
    return { data: customData(msg), count: 1, passedOver }
  }

  async function toNode({ spec, data, count, passedOver }: Match, index: number): Promise<MsgNode> {
    const own = msgs.slice(index, index + count)
    const pathOf = (rank: number) => [...parent, offset + index + rank]
    const opened = own.map((msg, rank) => {
      const path = pathOf(rank)
      return openSteps(msg, { position: path[0] ?? 0, path, sender, elsewhere: where.kind !== 'here' })
    })
    const seen = opened.flatMap(({ lists }) => lists)
    opened[0]?.lists.push(...(spec ? statedLists(spec, data, seen) : []))

    const children = opened.flatMap(({ lists }, rank) => {
      let first = 0
      return lists.map((inner) => {
        first += inner.msgs.length
        const placed = { ...inner, where: within(where, inner.where) }
        return readTree(placed, lookups, pathOf(rank), first - inner.msgs.length)
      })
    })
    return {
      path: pathOf(0),
      msgs: own,
      sender,
      where,
      reading: { key: spec?.key ?? 'custom', data },
      passedOver,
      steps: opened.flatMap(({ steps }) => steps),
      facts: spec?.facts?.(data) ?? [],
      children: (await Promise.all(children)).flat(),
    }
  }
}

/** The lists on an action's card that the messages did not show by themselves, or showed as not running. */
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
