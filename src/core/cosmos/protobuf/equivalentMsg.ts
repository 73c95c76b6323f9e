import { toBase64, toUtf8 } from '@cosmjs/encoding'
import type { CosmosMsg } from '../cosmosMsg'
import { type Json, jsonAt, type JsonObject, parseJson } from '../json'
import { BYTES, TYPE } from './OpenedAny'

const WASM = '/cosmwasm.wasm.v1'

const inner = (msg: Json | undefined) =>
  typeof msg === 'string' ? toBase64(toUtf8(msg)) : jsonAt(msg, BYTES)
const integer = (digits: Json | undefined) => (typeof digits === 'string' ? parseJson(digits) : undefined)

const instantiate = ({ admin, codeId, label, msg, funds }: JsonObject) => ({
  wasm: { instantiate: { admin: admin || null, code_id: integer(codeId), label, msg: inner(msg), funds } },
})
const migrate = ({ contract, codeId, msg }: JsonObject) => ({
  wasm: { migrate: { contract_addr: contract, new_code_id: integer(codeId), msg: inner(msg) } },
})
const transfer = ({ receiver, token, timeoutTimestamp, memo }: JsonObject) => ({
  ibc: { transfer: { to_address: receiver, amount: token, timeout: { timestamp: timeoutTimestamp }, memo } },
})

const EQUIVALENTS = new Map<unknown, (fields: JsonObject) => CosmosMsg>(
  Object.entries({
    '/cosmos.bank.v1beta1.MsgSend': ({ toAddress, amount }) => ({
      bank: { send: { to_address: toAddress, amount } },
    }),
    '/cosmos.staking.v1beta1.MsgDelegate': ({ validatorAddress, amount }) => ({
      staking: { delegate: { validator: validatorAddress, amount } },
    }),
    '/cosmos.distribution.v1beta1.MsgSetWithdrawAddress': ({ withdrawAddress }) => ({
      distribution: { set_withdraw_address: { address: withdrawAddress } },
    }),
    '/cosmos.distribution.v1beta1.MsgFundCommunityPool': ({ amount }) => ({
      distribution: { fund_community_pool: { amount } },
    }),
    [`${WASM}.MsgExecuteContract`]: ({ contract, msg, funds }) => ({
      wasm: { execute: { contract_addr: contract, msg: inner(msg), funds } },
    }),
    [`${WASM}.MsgInstantiateContract`]: instantiate,
    [`${WASM}.MsgInstantiateContract2`]: instantiate,
    [`${WASM}.MsgStoreAndInstantiateContract`]: instantiate,
    [`${WASM}.MsgMigrateContract`]: migrate,
    [`${WASM}.MsgStoreAndMigrateContract`]: migrate,
    [`${WASM}.MsgUpdateAdmin`]: ({ contract, newAdmin }) => ({
      wasm: { update_admin: { contract_addr: contract, admin: newAdmin } },
    }),
    [`${WASM}.MsgClearAdmin`]: ({ contract }) => ({ wasm: { clear_admin: { contract_addr: contract } } }),
    '/ibc.applications.transfer.v1.MsgTransfer': transfer,
    '/neutron.transfer.MsgTransfer': transfer,
  } satisfies Record<string, (fields: JsonObject) => CosmosMsg>),
)

/**
 * The CosmWasm message that does the same as an opened protobuf one. It may leave fields out:
 * compare before sending.
 */
export function equivalentMsg(opened: JsonObject): CosmosMsg | undefined {
  return EQUIVALENTS.get(opened[TYPE])?.(opened)
}
