import { toBase64 } from '@cosmjs/encoding'
import { QueryContractInfoResponse } from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { expect, test, vi } from 'vitest'
import { queryExecution } from './proposalEvents'

const found = vi.hoisted(() => ({ events: [] }))
vi.mock('../chain/search', () => ({
  searchContractTxs: async () => [{ code: 0, events: found.events }],
}))

/** Contracts whose address starts with "module" run one code, and all others another. */
const rpc = {
  async call(_, { data }) {
    const codeId = Buffer.from(data, 'hex').includes('module') ? 1n : 2n
    const info = QueryContractInfoResponse.fromPartial({ contractInfo: { codeId } })
    return {
      response: {
        code: 0,
        log: '',
        height: '1',
        value: toBase64(QueryContractInfoResponse.encode(info).finish()),
      },
    }
  },
}
const event = (type, ...pairs) => ({
  type,
  attributes: pairs.flatMap((one) => Object.entries(one)).map(([key, value]) => ({ key, value })),
})
const opening = event('message', { action: '/cosmwasm.wasm.v1.MsgExecuteContract' })
const paid = (amount) => event('transfer', { amount })
const executing = (contract, id, sender = 'ann') => [
  event('execute', { _contract_address: contract }),
  event('wasm', { _contract_address: contract, action: 'execute', sender, proposal_id: id }),
]
const inMessage = (index, events) =>
  events.map(({ type, attributes }) => ({
    type,
    attributes: [...attributes, { key: 'msg_index', value: index }],
  }))

test.each([
  [
    'in two messages, on a chain that numbers none',
    [opening, ...executing('module', '1'), paid('1'), opening, paid('2')],
    ['1'],
  ],
  ['by one message', [...executing('module', '1'), paid('1'), ...executing('module', '2'), paid('2')], ['1']],
  [
    'in two modules',
    [...executing('module', '1'), paid('1'), ...executing('module2', '1'), paid('2')],
    ['1'],
  ],
  [
    'by the first proposal itself',
    [...executing('module', '1'), paid('1'), ...executing('module', '2', 'dao'), paid('2')],
    ['1', '2'],
  ],
  [
    'as a contract only claims',
    [...executing('module', '1'), paid('1'), ...executing('liar', '2'), paid('2')],
    ['1', '2'],
  ],
  [
    'with a forged index, and a fee afterwards',
    [
      ...inMessage('0', [...executing('module', '1'), event('wasm', { msg_index: '1' }), paid('1')]),
      paid('2'),
    ],
    ['1'],
  ],
])('the first of two proposals executed %s has just its own effects', async (_, events, amounts) => {
  found.events = events
  const execution = await queryExecution(rpc, { address: 'module' }, 1)
  const payments = execution.events.filter(({ type }) => type === 'transfer')
  expect(payments.map(({ attributes }) => attributes[0].value)).toEqual(amounts)
})
