import { type CosmosMsg, openMsg, sameMsgs, toWireMsg } from '../cosmos/cosmosMsg'
import { stringifyJson } from '../cosmos/json'

/** The JSON text of one message or a list of them, in wire or plain form. */
export type CustomData = { message: string }

/** Prefers the plain form, which is easier to edit, where it gives the same message again. */
export function customData(msg: CosmosMsg): CustomData {
  const result = openMsg(msg)
  const plain = 'opened' in result && sameMsgs([toWireMsg(result.opened)], [msg]) ? result.opened : msg
  return { message: stringifyJson(plain, 2) }
}
