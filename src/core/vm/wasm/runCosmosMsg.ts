import type { Any } from 'cosmjs-types/google/protobuf/any'
import { isJsonObject, type Json, jsonAt } from '../../cosmos/json'
import { burnCoins } from '../bank/bank'
import { normalizeCoins } from '../bank/coins'
import { sendMessage } from '../bank/sendMessage'
import { fromBase64 } from '../sdk/bytes'
import type { Context, SentMessage } from '../sdk/context'
import { ChainError, notImplemented, withContext } from '../sdk/errors'
import type { Message } from '../sdk/message'
import { bankMsg, wasmMsg } from '../serde/cosmosMsg'
import { type Infer, type SerdeShape, SerdeError } from '../serde/shapes'
import * as messages from './messages'
import { decodeMessage, protobufOf } from './protobufMessages'

/** Runs a message that a contract returned. Gives its response, where it has one. */
export function runCosmosMsg(context: Context, message: SentMessage): Any | undefined {
  const run = (inner: Context) => route(inner, message)
  return context.platform.dispatch ? context.platform.dispatch(context, message, run) : run(context)
}

function route(context: Context, { sender, msg }: SentMessage): Any | undefined {
  const [module = '', body] = (isJsonObject(msg) && Object.entries(msg)[0]) || []
  if (module === 'wasm')
    return runMessage(context, toWasmMessage(sender, read(wasmMsg, body), context.platform.prefix))
  if (module === 'bank') return runBankMsg(context, sender, read(bankMsg, body))
  const any = protobufOf(msg)
  const message = any && decodeMessage(any, context.platform.prefix)
  if (message?.signer === sender) return runMessage(context, message)
  if (message) throw new ChainError('unauthorized', "contract doesn't have permission")
  if (module === 'custom') throw new ChainError('unknownMessage', 'no handler found')
  const name = jsonAt(body, 'type_url') ?? Object.keys(body ?? {})[0]
  throw notImplemented(`${module} messages (${String(name)})`)
}

function read<T>(shape: SerdeShape<T>, body: Json | undefined): T {
  try {
    return shape(body)
  } catch (error) {
    throw error instanceof SerdeError ? new ChainError('unknownMessage', error.message) : error
  }
}

export function runMessage(context: Context, message: Message): Any {
  const name = message.typeUrl.split('.').at(-1)
  withContext(`failed basic validation for message type *types.${name}`, message.validate)
  return { typeUrl: `${message.typeUrl}Response`, value: message.run(context) }
}

function runBankMsg(context: Context, sender: string, msg: Infer<typeof bankMsg>): Any | undefined {
  if ('burn' in msg) {
    burnCoins(context, sender, normalizeCoins(msg.burn.amount))
    return undefined
  }
  const { to_address: toAddress, amount } = msg.send
  if (amount.length === 0) return undefined
  return runMessage(
    context,
    sendMessage.create(
      { fromAddress: sender, toAddress, amount: normalizeCoins(amount) },
      context.platform.prefix,
    ),
  )
}

function toWasmMessage(sender: string, wasm: Infer<typeof wasmMsg>, prefix: string): Message {
  if ('execute' in wasm) {
    const { contract_addr: contract, msg, funds } = wasm.execute
    return messages.executeMessage.create(
      {
        sender,
        contract,
        msg: fromBase64(msg),
        funds: normalizeCoins(funds),
      },
      prefix,
    )
  }
  if ('migrate' in wasm) {
    const { contract_addr: contract, new_code_id: codeId, msg } = wasm.migrate
    return messages.migrateMessage.create({ sender, contract, codeId, msg: fromBase64(msg) }, prefix)
  }
  if ('update_admin' in wasm) {
    const { contract_addr: contract, admin: newAdmin } = wasm.update_admin
    return messages.updateAdminMessage.create({ sender, contract, newAdmin }, prefix)
  }
  if ('clear_admin' in wasm) {
    return messages.clearAdminMessage.create({ sender, contract: wasm.clear_admin.contract_addr }, prefix)
  }
  const {
    admin,
    code_id: codeId,
    label,
    msg,
    funds,
  } = 'instantiate' in wasm ? wasm.instantiate : wasm.instantiate2
  const fields = {
    sender,
    admin: admin ?? '',
    codeId,
    label,
    msg: fromBase64(msg),
    funds: normalizeCoins(funds),
  }
  return 'instantiate' in wasm
    ? messages.instantiateMessage.create(fields, prefix)
    : messages.instantiate2Message.create(
        {
          ...fields,
          salt: fromBase64(wasm.instantiate2.salt),
          fixMsg: false,
        },
        prefix,
      )
}
