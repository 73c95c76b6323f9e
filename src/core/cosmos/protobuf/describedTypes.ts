import { BinaryReader, BinaryWriter } from 'cosmjs-types/binary'
import { Metadata } from 'cosmjs-types/cosmos/bank/v1beta1/bank'
import { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin'
import { Any } from 'cosmjs-types/google/protobuf/any'
import type { Codec } from './schema'

type Values = Record<string, unknown>
const TEXT = 'text'
const LENGTH_DELIMITED = 2

/** A string, a message, or a list of messages. */
type FieldType = typeof TEXT | Codec | [Codec]

/** A codec for a message whose fields are numbered from 1 in the order given. */
function described(typeUrl: string, fields: Record<string, FieldType>): Codec {
  const entries = Object.entries(fields)
  const mapFields = (map: (type: FieldType, key: string) => unknown): Values =>
    Object.fromEntries(entries.map(([key, type]) => [key, map(type, key)]))
  const convert = (method: 'fromJSON' | 'toJSON') => (from: Values) =>
    mapFields((type, key) => {
      if (Array.isArray(type)) return (from[key] as unknown[]).map((item) => type[0][method](item))
      return type === TEXT ? String(from[key]) : type[method](from[key])
    })

  return {
    typeUrl,
    fromJSON: convert('fromJSON'),
    toJSON: convert('toJSON'),
    encode(message: Values) {
      const writer = BinaryWriter.create()
      for (const [index, [key, type]] of entries.entries()) {
        const one = Array.isArray(type) ? type[0] : type
        for (const value of [message[key]].flat().filter(Boolean)) {
          writer.uint32(((index + 1) << 3) | LENGTH_DELIMITED)
          if (one === TEXT) writer.string(String(value))
          else writer.bytes(one.encode(value).finish())
        }
      }
      return writer
    },
    decode(bytes) {
      const reader = new BinaryReader(bytes)
      const message = mapFields((type) => (Array.isArray(type) ? [] : type === TEXT ? '' : undefined))
      while (reader.pos < reader.len) {
        const entry = entries[(reader.uint32() >>> 3) - 1]
        if (!entry) throw new Error(`${typeUrl} has no such field`)
        const [key, type] = entry
        if (Array.isArray(type)) (message[key] as unknown[]).push(type[0].decode(reader.bytes()))
        else message[key] = type === TEXT ? reader.string() : type.decode(reader.bytes())
      }
      return message
    },
  }
}

/** Osmosis's token factory, which most chains that have one copy under the same name. */
const FACTORY = '/osmosis.tokenfactory.v1beta1'

/** Types that DAOs use and cosmjs-types lacks. */
export const DESCRIBED_CODECS = [
  described(`${FACTORY}.MsgCreateDenom`, { sender: TEXT, subdenom: TEXT }),
  described(`${FACTORY}.MsgMint`, { sender: TEXT, amount: Coin, mintToAddress: TEXT }),
  described(`${FACTORY}.MsgBurn`, { sender: TEXT, amount: Coin, burnFromAddress: TEXT }),
  described(`${FACTORY}.MsgChangeAdmin`, { sender: TEXT, denom: TEXT, newAdmin: TEXT }),
  described(`${FACTORY}.MsgSetDenomMetadata`, { sender: TEXT, metadata: Metadata }),
  described(`${FACTORY}.MsgForceTransfer`, {
    sender: TEXT,
    amount: Coin,
    transferFromAddress: TEXT,
    transferToAddress: TEXT,
  }),
  // How a DAO that governs its chain runs messages as the chain's authority.
  described('/cosmos.adminmodule.adminmodule.MsgSubmitProposal', { messages: [Any], proposer: TEXT }),
]
