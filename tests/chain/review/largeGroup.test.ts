import { createHash } from 'node:crypto'
import { fromBech32, fromUtf8, fromHex, toBase64, toBech32, toUtf8 } from '@cosmjs/encoding'
import {
  QuerySmartContractStateRequest,
  QuerySmartContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { expect, test } from 'vitest'
import { isAddress } from '../../../src/core/cosmos/address'
import { bankSend, createMembersDao, wasmExecute } from '../../support/testChain'
import { chain, codes, review, rpc, runnerOf } from './setup'

const member = await chain.newAccount()
const dao = await createMembersDao(member, chain.codeIds, {})
const runner = await runnerOf(dao.core)
const addressOf = (index) => toBech32('wasm', createHash('sha1').update(String(index)).digest())

/** The node, as if the DAO's group had this many members of weight 1. */
function withMembers(count) {
  const members = Array.from({ length: count }, (_, index) => addressOf(index)).sort()
  const pages = []
  function answerTo({ list_members: list, total_power_at_height: total }) {
    if (total) return { power: String(count), height: 1 }
    if (!list) return undefined
    pages.push(list)
    // The real group refuses a cursor that is no address.
    expect(!list.start_after || isAddress(list.start_after)).toBe(true)
    const rest = members.filter((address) => address > (list.start_after ?? ''))
    return { members: rest.slice(0, list.limit).map((addr) => ({ addr, weight: 1 })) }
  }
  async function call(method, params) {
    const request =
      params.path?.endsWith('SmartContractState') &&
      QuerySmartContractStateRequest.decode(fromHex(params.data))
    const json = request && answerTo(JSON.parse(fromUtf8(request.queryData)))
    if (!json) return rpc.call(method, params)
    const value = QuerySmartContractStateResponse.encode({ data: toUtf8(JSON.stringify(json)) }).finish()
    return { response: { code: 0, log: '', value: toBase64(value), height: '1' } }
  }
  return { members, pages, node: { ...rpc, call } }
}

const takeover = wasmExecute(dao.group, {
  update_members: { add: [{ addr: addressOf(-1), weight: 50_000 }], remove: [] },
})

test('a takeover of 6,001 members is found, and of more than Docket reads is a gap', async () => {
  expect(codes(await review(runner, [takeover], undefined, withMembers(6_001).node))).toEqual([
    'singleController',
  ])
  const { verdict, gaps } = await review(runner, [takeover], undefined, withMembers(12_001).node)
  expect(['incomplete', 'risk']).toContain(verdict)
  expect(gaps.map(({ code }) => code)).toContain('members')
})

test('a payment reads few of them, and still finds a lookalike of the last', async () => {
  const { members, pages, node } = withMembers(6_001)
  const lookalike = toBech32(
    'wasm',
    fromBech32(members.at(-1), 90).data.map((byte, at) => (at === 10 ? byte ^ 1 : byte)),
  )
  const found = await review(runner, [bankSend(lookalike, '5', 'ucosm')], undefined, node)
  expect(codes(found)).toEqual(['lookalikeRecipient', 'fewVotersCompared'])
  expect(pages.length).toBeLessThanOrEqual(11)
})
