import { compareText, toBase64, toJsonBytes } from '../../core/vm/sdk/bytes'
import { string, u64 } from '../../core/vm/serde/scalars'
import {
  anyVariant,
  type Infer,
  list,
  oneOf,
  option,
  type SerdeShape,
  struct,
} from '../../core/vm/serde/shapes'
import { type Call, fail, queryContract, validAddress } from './kit/call'
import { defineStandIn, on, readInstantiation, type Response } from './kit/defineStandIn'
import { infoQuery } from './kit/modules'
import { contractVersion, item, saveVersion, VERSION } from './kit/storage'

const CRATE = 'dao-voting-cw4'
const NO_MEMBERS = 'Cannot instantiate or use a group contract with no initial members'

const group = item('group_contract', string, 'cosmwasm_std::addresses::Addr')
const dao = item('dao_address', string)

const members = list(struct({ addr: string, weight: u64 }))
const newGroup = struct({ cw4_group_code_id: u64, initial_members: members })
const groupSource = oneOf({ existing: struct({ address: string }), new: newGroup })

/** Stands in for dao-voting-cw4 2.6.0: voting power is a member's weight in a cw4 group. */
export const votingCw4 = defineStandIn({
  messageModule: 'dao_voting_cw4::msg',

  instantiate: on({ group_contract: groupSource }, (call, { group_contract: source }) => {
    saveVersion(call, CRATE)
    dao.save(call, call.sender)
    return 'new' in source ? createGroup(call, source.new) : adoptGroup(call, source.existing.address)
  }),

  execute: anyVariant({}),

  query: anyVariant<(call: Call) => unknown>({
    group_contract: on({}, group.load),
    voting_power_at_height: on({ address: string, height: option(u64) }, (call, { address, height }) => {
      const query = { member: { addr: validAddress(address), at_height: height } }
      return queryPower(call, query, 'MemberResponse', option(u64), height)
    }),
    total_power_at_height: on({ height: option(u64) }, (call, { height }) =>
      queryPower(call, { total_weight: { at_height: height } }, 'TotalWeightResponse', u64, height),
    ),
    dao: on({}, dao.load),
    info: infoQuery,
  }),

  migrate: on({}, (call) => {
    if (contractVersion.load(call).version < VERSION) saveVersion(call, CRATE)
    return { attributes: { action: 'migrate' } }
  }),

  reply(call, reply) {
    const { address } = readInstantiation(reply)
    group.save(call, address)
    return { attributes: { group_contract: address } }
  },
})

function createGroup(call: Call, { cw4_group_code_id, initial_members }: Infer<typeof newGroup>): Response {
  if (initial_members.length === 0) fail(NO_MEMBERS)
  const sorted = initial_members.toSorted((a, b) => compareText(a.addr, b.addr))
  if (
    sorted.some(
      ({ addr, weight }, index) => addr === sorted[index + 1]?.addr && weight === sorted[index + 1]?.weight,
    )
  ) {
    fail('Cannot instantiate a group contract with duplicate initial members')
  }
  for (const { addr } of sorted) validAddress(addr)
  if (sorted.every(({ weight }) => weight === 0n)) fail('Total weight of the CW4 contract cannot be zero')

  const msg = toBase64(toJsonBytes({ admin: call.sender, members: sorted }))
  const instantiate = { admin: call.sender, code_id: cw4_group_code_id, msg, funds: [], label: call.self }
  return {
    attributes: { action: 'instantiate' },
    messages: [{ msg: { wasm: { instantiate } }, reply: { on: 'success', id: 0n } }],
  }
}

function adoptGroup(call: Call, address: string): Response {
  const query = { list_members: { start_after: null, limit: 1 } }
  const page = queryContract(
    call,
    validAddress(address),
    query,
    'cw4::query::MemberListResponse',
    struct({ members }),
  )
  if (page.members.length === 0) fail(NO_MEMBERS)
  group.save(call, address)
  return { attributes: { action: 'instantiate', group_contract: address } }
}

function queryPower(
  call: Call,
  query: unknown,
  typeName: string,
  weight: SerdeShape<bigint | null>,
  height: bigint | null,
) {
  const answer = queryContract(call, group.load(call), query, `cw4::query::${typeName}`, struct({ weight }))
  return { power: String(answer.weight ?? 0), height: height ?? call.block.height }
}
