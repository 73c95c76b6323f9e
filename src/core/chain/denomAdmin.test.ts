import { toBech32 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { queryDenomAdmin } from './denomAdmin'
import type { Rpc } from './rpc/createRpc'

const creator = toBech32('test', new Uint8Array(20))
const denom = `factory/${creator}/a/b`
const field = (number: number, text: string) => String.fromCharCode((number << 3) | 2, text.length) + text

// From QueryDenomAuthorityMetadataRequest in each chain's query.proto.
test.for([
  ['osmosis-1', field(1, denom)],
  ['neutron-1', field(1, creator) + field(2, 'a/b')],
  ['injective-1', field(1, creator) + field(2, 'a/b')],
])('%s is asked for a denom’s admin in its own form', async ([chainId, request]) => {
  const call = async (_method: string, { data }: { data: string }) => {
    expect(Buffer.from(data, 'hex').toString('latin1')).toBe(request)
    return { response: { code: 0, value: btoa(field(1, field(1, 'admin'))) } }
  }
  expect(await queryDenomAdmin({ chainId, call } as unknown as Rpc, denom)).toBe('admin')
})
