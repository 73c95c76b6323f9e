import type { BinaryWriter } from 'cosmjs-types/binary'
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import * as distribution from 'cosmjs-types/cosmos/distribution/v1beta1/tx'
import { MsgVote, MsgVoteWeighted } from 'cosmjs-types/cosmos/gov/v1beta1/tx'
import { MsgBeginRedelegate, MsgDelegate, MsgUndelegate } from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import type { Any } from 'cosmjs-types/google/protobuf/any'
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx'
import * as z from 'zod/mini'
import { isJsonObject, type JsonObject } from './json'
import { binary, coin, coins, text, uint64, voteOption, weight } from './msgFieldSchemas'
import { exactWriter } from './protobuf/exactWriter'

type Codec<T> = { typeUrl: string; encode(message: T, writer: BinaryWriter): BinaryWriter }
type Encoder = (body: unknown, sender: string, name: string) => Any

function pack<T>(codec: Codec<T>, message: NoInfer<T>): Any {
  return { typeUrl: codec.typeUrl, value: codec.encode(message, exactWriter()).finish() }
}

/** An encoder for a body with exactly these fields. */
function variant<Shape extends z.core.$ZodShape>(
  shape: Shape,
  encode: (body: z.output<ReturnType<typeof z.strictObject<Shape>>>, sender: string) => Any,
): Encoder {
  const schema = z.strictObject(shape, 'must be an object')
  return (body, sender, name) => {
    const result = schema.safeParse(body)
    if (result.success) return encode(result.data, sender)
    throw new Error(result.error.issues.map((issue) => describeIssue(name, issue)).join('; '))
  }
}

function describeIssue(name: string, issue: z.core.$ZodIssue): string {
  const field = [name, ...issue.path].join('.')
  if (issue.code !== 'unrecognized_keys') return `${field} ${issue.message}`
  return issue.keys.map((key) => `${field}.${key} is not a field that a transaction can carry`).join('; ')
}

const instantiation = { admin: z.nullish(text), code_id: uint64, label: text, msg: binary, funds: coins }
const delegation = (codec: Codec<MsgDelegate>) =>
  variant({ validator: text, amount: coin }, ({ validator, amount }, sender) =>
    pack(codec, { delegatorAddress: sender, validatorAddress: validator, amount }),
  )
const anyMessage = variant({ type_url: text, value: binary }, ({ type_url, value }) => ({
  typeUrl: type_url,
  value,
}))
const ibcTimeout = z.strictObject(
  { block: z.nullish(z.strictObject({ revision: uint64, height: uint64 })), timestamp: z.nullish(uint64) },
  'must be an object',
)

const ENCODERS: Record<string, Encoder> = {
  'bank.send': variant({ to_address: text, amount: coins }, ({ to_address, amount }, sender) =>
    pack(MsgSend, { fromAddress: sender, toAddress: to_address, amount }),
  ),
  'wasm.execute': variant(
    { contract_addr: text, msg: binary, funds: coins },
    ({ contract_addr, ...rest }, sender) =>
      pack(wasm.MsgExecuteContract, { ...rest, sender, contract: contract_addr }),
  ),
  'wasm.instantiate': variant(instantiation, ({ admin, code_id, ...rest }, sender) =>
    pack(wasm.MsgInstantiateContract, { ...rest, sender, admin: admin ?? '', codeId: code_id }),
  ),
  'wasm.instantiate2': variant({ ...instantiation, salt: binary }, ({ admin, code_id, ...rest }, sender) =>
    pack(wasm.MsgInstantiateContract2, {
      ...rest,
      sender,
      admin: admin ?? '',
      codeId: code_id,
      fixMsg: false,
    }),
  ),
  'wasm.migrate': variant({ contract_addr: text, new_code_id: uint64, msg: binary }, (body, sender) =>
    pack(wasm.MsgMigrateContract, {
      sender,
      contract: body.contract_addr,
      codeId: body.new_code_id,
      msg: body.msg,
    }),
  ),
  'wasm.update_admin': variant({ contract_addr: text, admin: text }, (body, sender) =>
    pack(wasm.MsgUpdateAdmin, { sender, contract: body.contract_addr, newAdmin: body.admin }),
  ),
  'wasm.clear_admin': variant({ contract_addr: text }, (body, sender) =>
    pack(wasm.MsgClearAdmin, { sender, contract: body.contract_addr }),
  ),
  'staking.delegate': delegation(MsgDelegate),
  'staking.undelegate': delegation(MsgUndelegate),
  'staking.redelegate': variant({ src_validator: text, dst_validator: text, amount: coin }, (body, sender) =>
    pack(MsgBeginRedelegate, {
      delegatorAddress: sender,
      validatorSrcAddress: body.src_validator,
      validatorDstAddress: body.dst_validator,
      amount: body.amount,
    }),
  ),
  'distribution.set_withdraw_address': variant({ address: text }, ({ address }, sender) =>
    pack(distribution.MsgSetWithdrawAddress, { delegatorAddress: sender, withdrawAddress: address }),
  ),
  'distribution.withdraw_delegator_reward': variant({ validator: text }, ({ validator }, sender) =>
    pack(distribution.MsgWithdrawDelegatorReward, { delegatorAddress: sender, validatorAddress: validator }),
  ),
  'distribution.fund_community_pool': variant({ amount: coins }, ({ amount }, sender) =>
    pack(distribution.MsgFundCommunityPool, { depositor: sender, amount }),
  ),
  // CosmWasm 2 renamed `vote` to `option`.
  'gov.vote': variant(
    { proposal_id: uint64, vote: z.nullish(voteOption), option: z.nullish(voteOption) },
    (body, voter) => {
      const option = body.option ?? body.vote
      if (!option || (body.option && body.vote)) throw new Error('gov.vote needs either vote or option')
      return pack(MsgVote, { voter, proposalId: body.proposal_id, option })
    },
  ),
  'gov.vote_weighted': variant(
    {
      proposal_id: uint64,
      options: z.array(z.strictObject({ option: voteOption, weight }), 'must be a list'),
    },
    ({ proposal_id, options }, voter) => pack(MsgVoteWeighted, { voter, proposalId: proposal_id, options }),
  ),
  'ibc.transfer': variant(
    { channel_id: text, to_address: text, amount: coin, timeout: ibcTimeout, memo: z.nullish(text) },
    ({ timeout: { block, timestamp }, ...body }, sender) =>
      pack(
        MsgTransfer,
        MsgTransfer.fromPartial({
          sender,
          sourcePort: 'transfer',
          sourceChannel: body.channel_id,
          receiver: body.to_address,
          token: body.amount,
          timeoutHeight: { revisionNumber: block?.revision ?? 0n, revisionHeight: block?.height ?? 0n },
          timeoutTimestamp: timestamp ?? 0n,
          memo: body.memo ?? '',
        }),
      ),
  ),
  stargate: anyMessage,
  any: anyMessage,
}

/**
 * The protobuf message by which the account `sender` does what this CosmosMsg (in wire form) would do for a
 * contract. Throws, naming it, on a variant with no such message and on any field that would be lost.
 */
export function cosmosMsgToProto(msg: JsonObject, sender: string): Any {
  const [module, inner] = onlyEntry(msg, 'A message')
  const hasVariants = Object.keys(ENCODERS).some((name) => name.startsWith(`${module}.`))
  const [kind, body] = hasVariants ? onlyEntry(inner, module) : [undefined, inner]
  const name = kind === undefined ? module : `${module}.${kind}`
  const encode = Object.hasOwn(ENCODERS, name) && !module.includes('.') ? ENCODERS[name] : undefined
  if (!encode) throw new Error(`${name} is not a message that an account can send`)
  return encode(body, sender, name)
}

function onlyEntry(value: unknown, name: string): [string, unknown] {
  const entries = isJsonObject(value) ? Object.entries(value) : []
  if (entries[0] && entries.length === 1) return entries[0]
  const found = entries.map(([key]) => key).join(', ') || 'none'
  throw new Error(`${name} must be an object with exactly one key, but has ${found}`)
}
