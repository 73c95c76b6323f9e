import * as proto from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { normalizeAddress } from '../sdk/address'
import { ChainError } from '../sdk/errors'
import { defineMessage } from '../sdk/message'
import { nextId } from '../store/table'
import type { CodeInfo } from './codes'
import { predictableAddress, sequentialAddress } from './contractAddress'
import { execute, instantiate, migrate, setAdmin } from './lifecycle'
import {
  checkAddress,
  checkCodeId,
  checkFunds,
  checkInstantiate,
  checkPayload,
  checkSize,
} from './validation'

const MAX_SALT_BYTES = 64
const NOTHING = new Uint8Array()

const signer = (msg: { sender: string }) => msg.sender

export const instantiateMessage = defineMessage(proto.MsgInstantiateContract, {
  signer,
  validate: checkInstantiate,
  run(context, msg, sender) {
    const addressFor = (code: CodeInfo) =>
      sequentialAddress(context.platform, code.id, nextId(context, 'instance'))
    return proto.MsgInstantiateContractResponse.encode(instantiate(context, sender, msg, addressFor)).finish()
  },
})

export const instantiate2Message = defineMessage(proto.MsgInstantiateContract2, {
  signer,
  validate(msg, prefix) {
    checkInstantiate(msg, prefix)
    checkSize('salt', msg.salt, MAX_SALT_BYTES, 'characters')
  },
  run(context, msg, sender) {
    const addressFor = (code: CodeInfo) =>
      predictableAddress(context.platform, code.checksum, sender, msg.salt, msg.fixMsg ? msg.msg : NOTHING)
    return proto.MsgInstantiateContract2Response.encode(
      instantiate(context, sender, msg, addressFor),
    ).finish()
  },
})

export const executeMessage = defineMessage(proto.MsgExecuteContract, {
  signer,
  validate({ contract, funds, msg }, prefix) {
    checkAddress('contract', contract, prefix)
    checkFunds(funds)
    checkPayload(msg)
  },
  run(context, { contract, msg, funds }, sender) {
    const data = execute(context, sender, normalizeAddress(contract, context.platform.prefix), msg, funds)
    return proto.MsgExecuteContractResponse.encode({ data }).finish()
  },
})

export const migrateMessage = defineMessage(proto.MsgMigrateContract, {
  signer,
  validate({ codeId, contract, msg }, prefix) {
    checkCodeId(codeId)
    checkAddress('contract', contract, prefix)
    checkPayload(msg)
  },
  run(context, { contract, codeId, msg }, sender) {
    const data = migrate(context, sender, normalizeAddress(contract, context.platform.prefix), codeId, msg)
    return proto.MsgMigrateContractResponse.encode({ data }).finish()
  },
})

export const updateAdminMessage = defineMessage(proto.MsgUpdateAdmin, {
  signer,
  validate({ sender, contract, newAdmin }, prefix) {
    checkAddress('contract', contract, prefix)
    checkAddress('new admin', newAdmin, prefix)
    if (sender.toLowerCase() === newAdmin.toLowerCase()) {
      throw new ChainError('invalid', 'new admin is the same as the old')
    }
  },
  run(context, { contract, newAdmin }, sender) {
    setAdmin(
      context,
      sender,
      normalizeAddress(contract, context.platform.prefix),
      normalizeAddress(newAdmin, context.platform.prefix),
    )
    return NOTHING
  },
})

export const clearAdminMessage = defineMessage(proto.MsgClearAdmin, {
  signer,
  validate: ({ contract }, prefix) => checkAddress('contract', contract, prefix),
  run(context, { contract }, sender) {
    setAdmin(context, sender, normalizeAddress(contract, context.platform.prefix), '')
    return NOTHING
  },
})
