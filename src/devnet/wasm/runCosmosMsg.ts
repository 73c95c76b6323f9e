import type { Any } from 'cosmjs-types/google/protobuf/any'
import { isJsonObject, type Json, jsonAt } from '../../core/cosmos/json'
import { burnCoins } from '../bank/bank'
import { normalizeCoins } from '../bank/coins'
import { sendMessage } from '../bank/sendMessage'
import { fromBase64 } from '../sdk/bytes'
import type { Context } from '../sdk/context'
import { ChainError, notImplemented, withContext } from '../sdk/errors'
import type { Message } from '../sdk/message'
import { bankMsg, wasmMsg } from '../serde/cosmosMsg'
import { type Infer, type Shape, ShapeError } from '../serde/shapes'
import * as messages from './messages'

/** Runs a message that the contract `sender` returned. Gives its response, where it has one. */
export function runCosmosMsg(context: Context, sender: string, msg: Json): Any | undefined {
  const [module = '', body] = (isJsonObject(msg) && Object.entries(msg)[0]) || []
  if (module === 'wasm') return run(context, toWasmMessage(sender, read(wasmMsg, body)))
  if (module === 'bank') return runBankMsg(context, sender, read(bankMsg, body))
  if (module === 'custom') throw new ChainError('unknownMessage', 'no handler found')
  const name = jsonAt(body, 'type_url') ?? Object.keys(body ?? {})[0]
  throw notImplemented(`${module} messages (${String(name)})`)
}

function read<T>(shape: Shape<T>, body: Json | undefined): T {
  try {
    return shape(body)
  } catch (error) {
    throw error instanceof ShapeError ? new ChainError('unknownMessage', error.message) : error
  }
}

function run(context: Context, message: Message): Any {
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
  return run(context, sendMessage.create({ fromAddress: sender, toAddress, amount: normalizeCoins(amount) }))
}

function toWasmMessage(sender: string, wasm: Infer<typeof wasmMsg>): Message {
  if ('execute' in wasm) {
    const { contract_addr: contract, msg, funds } = wasm.execute
    return messages.executeMessage.create({
      sender,
      contract,
      msg: fromBase64(msg),
      funds: normalizeCoins(funds),
    })
  }
  if ('migrate' in wasm) {
    const { contract_addr: contract, new_code_id: codeId, msg } = wasm.migrate
    return messages.migrateMessage.create({ sender, contract, codeId, msg: fromBase64(msg) })
  }
  if ('update_admin' in wasm) {
    const { contract_addr: contract, admin: newAdmin } = wasm.update_admin
    return messages.updateAdminMessage.create({ sender, contract, newAdmin })
  }
  if ('clear_admin' in wasm) {
    return messages.clearAdminMessage.create({ sender, contract: wasm.clear_admin.contract_addr })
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
    ? messages.instantiateMessage.create(fields)
    : messages.instantiate2Message.create({
        ...fields,
        salt: fromBase64(wasm.instantiate2.salt),
        fixMsg: false,
      })
}
