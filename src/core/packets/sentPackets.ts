import { fromHex, fromUtf8, toHex, toUtf8 } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import { eventAttribute, type TxEvent } from '../chain/events'
import type { CosmosMsg } from '../cosmos/cosmosMsg'
import { isJsonObject, type Json, jsonAt, parseJson } from '../cosmos/json'

export type PacketContent =
  /** `path` is the token as the packet names it, and `denom` as the sending chain's bank does. */
  | {
      kind: 'transfer'
      sender: string
      receiver: string
      amount: string
      denom: string
      path: string
      memo: string
    }
  /** `tx` is the `CosmosTx` to run, in base64. */
  | { kind: 'interchain'; owner: string; tx: string }
  /**
   * A contract can send what it likes, so this says how the packet reads, and not that its
   * sender is a true note.
   */
  | { kind: 'polytone'; note: string; sender: string; msgs: CosmosMsg[] }
  | { kind: 'other' }

export type SentPacket = {
  port: string
  channel: string
  sequence: string
  remotePort: string
  remoteChannel: string
  connection: string
  isOrdered: boolean
  /** The packet's data, in hex. */
  data: string
  /** By the other chain's clock and blocks. Each is `0` where it is not set. */
  timeout: { nanos: string; height: string }
  content: PacketContent
}

const INTERCHAIN_PORT = 'icacontroller-'
const CONTRACT_PORT = 'wasm.'
/** A token that came from another chain is named by the way that it took. */
const HAS_TRAVELLED = /^[^/]+\/(channel|\d+-[a-z]+)-\d+\//

/** The packets that these events tell of, in order. No contract can emit `send_packet`. */
export function sentPackets(events: TxEvent[]): SentPacket[] {
  return events
    .filter(({ type }) => type === 'send_packet')
    .map((event) => {
      const read = (key: string) => eventAttribute(event, `packet_${key}`) ?? ''
      const data = read('data_hex') || toHex(toUtf8(read('data')))
      return {
        port: read('src_port'),
        channel: read('src_channel'),
        sequence: read('sequence'),
        remotePort: read('dst_port'),
        remoteChannel: read('dst_channel'),
        connection: eventAttribute(event, 'connection_id') ?? read('connection'),
        isOrdered: read('channel_ordering') === 'ORDER_ORDERED',
        data,
        timeout: {
          nanos: read('timeout_timestamp') || '0',
          height: read('timeout_height').split('-')[1] ?? '0',
        },
        content: readContent(read('src_port'), jsonInHex(data)),
      }
    })
}

/** What a chain's bank calls the token that has come to it by this path. */
export function denomOfPath(path: string): string {
  return HAS_TRAVELLED.test(path) ? `ibc/${toHex(sha256(toUtf8(path))).toUpperCase()}` : path
}

/** Undefined where the bytes are not JSON. */
export function jsonInHex(hex: string): Json | undefined {
  try {
    return parseJson(fromUtf8(fromHex(hex)))
  } catch {
    return undefined
  }
}

function readContent(port: string, data: Json | undefined): PacketContent {
  const text = (key: string) => {
    const value = jsonAt(data, key)
    return typeof value === 'string' ? value : ''
  }
  if (port === 'transfer' && /^\d+$/.test(text('amount'))) {
    const path = text('denom')
    const denom = denomOfPath(path)
    const [sender, receiver, amount, memo] = [text('sender'), text('receiver'), text('amount'), text('memo')]
    return { kind: 'transfer', sender, receiver, amount, denom, path, memo }
  }
  if (port.startsWith(INTERCHAIN_PORT))
    return { kind: 'interchain', owner: port.slice(INTERCHAIN_PORT.length), tx: text('data') }

  const msgs = jsonAt(data, 'msg', 'execute', 'msgs')
  if (port.startsWith(CONTRACT_PORT) && text('sender') && Array.isArray(msgs) && msgs.every(isJsonObject))
    return { kind: 'polytone', note: port.slice(CONTRACT_PORT.length), sender: text('sender'), msgs }
  return { kind: 'other' }
}
