import type { Any } from 'cosmjs-types/google/protobuf/any'
import type { Json } from '../../cosmos/json'
import { objectAt, textAt } from '../../cosmos/readJson'
import { sendMessage } from '../bank/sendMessage'
import { fromBase64 } from '../sdk/bytes'
import { ChainError, messageOf } from '../sdk/errors'
import type { Message } from '../sdk/message'
import * as messages from './messages'

/** The protobuf inside a `stargate` or `any` message. */
export function protobufOf(msg: Json): Any | undefined {
  const body = objectAt(msg, 'stargate') ?? objectAt(msg, 'any')
  if (!body) return undefined
  return {
    typeUrl: textAt(body, 'type_url') ?? '',
    value: asInvalid(() => fromBase64(textAt(body, 'value') ?? '')),
  }
}

/** Undefined for the message of a module that the keeper lacks. */
export function decodeMessage({ typeUrl, value }: Any, prefix: string): Message | undefined {
  const known = [sendMessage, ...Object.values(messages)].find((one) => one.typeUrl === typeUrl)
  return asInvalid(() => known?.decode(value, prefix))
}

/** Runs a decoder, whose failure is the message's fault. */
export function asInvalid<T>(decode: () => T): T {
  try {
    return decode()
  } catch (error) {
    throw error instanceof ChainError ? error : new ChainError('unknownMessage', messageOf(error))
  }
}
