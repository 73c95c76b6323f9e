import { BinaryReader, BinaryWriter } from 'cosmjs-types/binary'
import { Metadata } from 'cosmjs-types/cosmos/bank/v1beta1/bank'
import { Coin } from 'cosmjs-types/cosmos/base/v1beta1/coin'
import type { Codec } from './schema'

type Values = Record<string, unknown>
const TEXT = 'text'
const LENGTH_DELIMITED = 2

/** A codec for a message of strings and other messages, whose fields are numbered from 1 in the order given. */
function described(name: string, fields: Record<string, Codec | typeof TEXT>): Codec {
  const entries = Object.entries(fields)
  const convert = (method: 'fromJSON' | 'toJSON') => (from: Values) =>
    Object.fromEntries(
      entries.map(([key, type]) => [key, type === TEXT ? String(from[key]) : type[method](from[key])]),
    )

  return {
    typeUrl: `/osmosis.tokenfactory.v1beta1.${name}`,
    fromJSON: convert('fromJSON'),
    toJSON: convert('toJSON'),
    encode(message: Values) {
      const writer = BinaryWriter.create()
      for (const [index, [key, type]] of entries.entries()) {
        if (!message[key]) continue
        writer.uint32(((index + 1) << 3) | LENGTH_DELIMITED)
        if (type === TEXT) writer.string(String(message[key]))
        else writer.bytes(type.encode(message[key]).finish())
      }
      return writer
    },
    decode(bytes) {
      const reader = new BinaryReader(bytes)
      const message: Values = Object.fromEntries(
        entries.map(([key, type]) => [key, type === TEXT ? '' : undefined]),
      )
      while (reader.pos < reader.len) {
        const entry = entries[(reader.uint32() >>> 3) - 1]
        if (!entry) throw new Error(`${name} has no such field`)
        const [key, type] = entry
        message[key] = type === TEXT ? reader.string() : type.decode(reader.bytes())
      }
      return message
    },
  }
}

/** Osmosis's token factory, which most chains that have one copy under the same name. cosmjs-types lacks it. */
export const TOKEN_FACTORY_CODECS = [
  described('MsgCreateDenom', { sender: TEXT, subdenom: TEXT }),
  described('MsgMint', { sender: TEXT, amount: Coin, mintToAddress: TEXT }),
  described('MsgBurn', { sender: TEXT, amount: Coin, burnFromAddress: TEXT }),
  described('MsgChangeAdmin', { sender: TEXT, denom: TEXT, newAdmin: TEXT }),
  described('MsgSetDenomMetadata', { sender: TEXT, metadata: Metadata }),
  described('MsgForceTransfer', {
    sender: TEXT,
    amount: Coin,
    transferFromAddress: TEXT,
    transferToAddress: TEXT,
  }),
]
