import { toBase64, toUtf8 } from '@cosmjs/encoding'
import type { CosmosMsg } from '../../cosmos/cosmosMsg'
import { jsonAt, type JsonObject } from '../../cosmos/json'
import { BYTES } from '../../cosmos/protobuf/OpenedAny'
import { textAt } from '../../cosmos/readJson'

function innerMsg(fields: JsonObject) {
  const text = textAt(fields, 'msg')
  return text === undefined ? jsonAt(fields, 'msg', BYTES) : toBase64(toUtf8(text))
}

const instantiate = (fields: JsonObject) => {
  const { admin, codeId, label, funds } = fields
  return { wasm: { instantiate: { admin, code_id: codeId, label, funds, msg: innerMsg(fields) } } }
}

const TWINS = new Map<string, (fields: JsonObject) => CosmosMsg>(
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
    '/cosmwasm.wasm.v1.MsgExecuteContract': (fields) => ({
      wasm: { execute: { contract_addr: fields.contract, funds: fields.funds, msg: innerMsg(fields) } },
    }),
    '/cosmwasm.wasm.v1.MsgInstantiateContract': instantiate,
    '/cosmwasm.wasm.v1.MsgInstantiateContract2': instantiate,
    '/cosmwasm.wasm.v1.MsgMigrateContract': (fields) => ({
      wasm: {
        migrate: { contract_addr: fields.contract, new_code_id: fields.codeId, msg: innerMsg(fields) },
      },
    }),
    '/cosmwasm.wasm.v1.MsgUpdateAdmin': ({ contract, newAdmin }) => ({
      wasm: { update_admin: { contract_addr: contract, admin: newAdmin } },
    }),
    '/cosmwasm.wasm.v1.MsgClearAdmin': ({ contract }) => ({
      wasm: { clear_admin: { contract_addr: contract } },
    }),
    '/ibc.applications.transfer.v1.MsgTransfer': ({ receiver, token, timeoutTimestamp }) => ({
      ibc: { transfer: { to_address: receiver, amount: token, timeout: { timestamp: timeoutTimestamp } } },
    }),
  } satisfies Record<string, (fields: JsonObject) => CosmosMsg>),
)

/** The CosmWasm message that does the same as a protobuf one, so that one check covers both. For reading only. */
export function cosmosTwin(typeUrl: string, fields: JsonObject): CosmosMsg | undefined {
  return TWINS.get(typeUrl)?.(fields)
}

/** On whose behalf a protobuf message acts, which inside an authz exec is the granter. */
export function protoSigner(fields: JsonObject): string | undefined {
  return ['sender', 'fromAddress', 'delegatorAddress', 'granter', 'depositor']
    .map((name) => textAt(fields, name))
    .find(Boolean)
}
