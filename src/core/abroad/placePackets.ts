import { fromBase64 } from '@cosmjs/encoding'
import { textAt as protobufText } from '../chain/moduleQuery'
import { bytesField, bytesFields } from '../chain/protobuf'
import { type CosmosMsg, sameMsgs } from '../cosmos/cosmosMsg'
import { fromNestedAny, openAny } from '../cosmos/protobuf/codecs'
import { signerOf } from '../cosmos/protobuf/signerOf'
import { textAt } from '../cosmos/readJson'
import { type SentPacket, sentPackets } from '../packets/sentPackets'
import { allNodes, type MsgNode } from '../read/MsgNode'
import type { Facts } from '../review/Review'

/** A packet, and the message at home that sends it. */
export type PlacedPacket = SentPacket & {
  path: number[]
  /** What it has an account run. Absent where it is no such packet, or cannot be read. */
  list?: PacketList
}

/**
 * `paths` leads to each message's card if the list at home states it, and otherwise to the
 * action that causes it.
 */
export type PacketList = { msgs: CosmosMsg[]; paths: number[][]; envelopes?: Envelope[] }

/** What the host of an interchain account checks of a message. `signer` is empty where it cannot be told. */
type Envelope = { typeUrl: string; signer: string }

/** The packets of a simulation, which are those that would really be sent, whoever sends them. */
export function placePackets({ spans = [], tree, steps }: Facts): PlacedPacket[] {
  const carriers = allNodes(tree).filter(({ where }) => where.kind === 'here')
  const lists = carriers.flatMap(remoteLists)
  const transfers = steps.filter(
    ({ msg, elsewhere }) => !elsewhere && textAt(msg, 'ibc', 'transfer', 'to_address'),
  )

  return spans.flatMap(({ from, to, events }) => {
    /** Takes the first stated message that fits, and removes it, since each stands for only one packet. */
    function take<T extends { path: number[] }>(stated: T[], fits: (one: T) => boolean) {
      const index = stated.findIndex(
        (one) => (one.path[0] ?? 0) >= from && (one.path[0] ?? 0) <= to && fits(one),
      )
      return index < 0 ? undefined : stated.splice(index, 1)[0]?.path
    }
    return sentPackets(events).map((packet): PlacedPacket => {
      const { content } = packet
      if (content.kind === 'transfer') {
        const path = take(
          transfers,
          ({ msg }) =>
            textAt(msg, 'ibc', 'transfer', 'to_address') === content.receiver &&
            textAt(msg, 'ibc', 'transfer', 'amount', 'amount') === content.amount,
        )
        return { ...packet, path: path ?? [from] }
      }
      const carried =
        content.kind === 'interchain' ? readTx(content.tx) : content.kind === 'polytone' ? content : undefined
      if (!carried) return { ...packet, path: [from] }
      const { msgs } = carried
      const path = take(lists, (list) => sameMsgs(list.msgs, msgs))
      const paths = msgs.map((_, index) => (path ? [...path, index] : [from]))
      const envelopes = 'envelopes' in carried ? carried.envelopes : undefined
      return { ...packet, path: path ?? [from], list: { msgs, paths, envelopes } }
    })
  })
}

/** The lists that a node's messages state for another chain. */
function remoteLists({ children }: MsgNode): { path: number[]; msgs: CosmosMsg[] }[] {
  const lists = new Map<string, { path: number[]; msgs: CosmosMsg[] }>()
  for (const child of children.filter(({ where }) => where.kind === 'remote')) {
    const path = child.path.slice(0, -1)
    lists.set(path.join(), { path, msgs: [...(lists.get(path.join())?.msgs ?? []), ...child.msgs] })
  }
  return [...lists.values()]
}

/** Undefined where it is no protobuf `CosmosTx`, as on a channel that has agreed on JSON. */
function readTx(base64: string): { msgs: CosmosMsg[]; envelopes: Envelope[] } | undefined {
  try {
    const packed = bytesFields(fromBase64(base64), 1).map((any) => ({
      typeUrl: protobufText(any, 1),
      value: bytesField(any, 2),
    }))
    if (packed.length === 0 || packed.some(({ typeUrl }) => !typeUrl.startsWith('/'))) return undefined
    const opened = packed.map(openAny)
    return {
      msgs: opened.map((one) => fromNestedAny(one, signerOf(one))),
      envelopes: packed.map(({ typeUrl }, index) => ({ typeUrl, signer: signerOf(opened[index]) })),
    }
  } catch {
    return undefined
  }
}
