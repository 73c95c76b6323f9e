import { fromHex, fromUtf8, toBase64, toUtf8 } from '@cosmjs/encoding'
import {
  QueryRawContractStateRequest,
  QueryRawContractStateResponse,
} from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { supports } from '../../../src/core/cosmos/contractVersion'
import { queryPreProposeTerms } from '../../../src/core/daos/prePropose/terms'

test('until 2.0.1, those who are members now may execute', () => {
  const versions = ['0.2.0', '2.0.0-beta', '2.0.1', '2.6.0']
  expect(versions.map((version) => supports(version, 'executorsAsOfStart'))).toEqual([
    false,
    false,
    true,
    true,
  ])
})

// None of these chains was run. The bytes in the samples were made from each chain's own definitions, by an encoder
// that is not ours, so a wrong path or field number in Docket fails here.

const address = exampleAddress('wasm', 1)

const nodeAnswering = (chainId: string, answer: (request: Uint8Array) => Uint8Array) => ({
  chainId,
  call: async (_method, { data }) => ({ response: { code: 0, value: toBase64(answer(fromHex(data))) } }),
})

test("an approver's module is known, and takes nobody's proposals", async () => {
  const info = { contract: 'crates.io:dao-pre-propose-approver', version: '2.6.0' }
  const rpc = nodeAnswering('juno-1', (request) => {
    // A raw query and a smart one are encoded alike, and so are their answers.
    const isName = fromUtf8(QueryRawContractStateRequest.decode(request).queryData) === 'contract_info'
    return QueryRawContractStateResponse.encode({ data: toUtf8(JSON.stringify(isName ? info : {})) }).finish()
  })
  const terms = await queryPreProposeTerms(rpc, address)
  expect(terms).toMatchObject({ isApprover: true, policy: { anyone: false, members: false, allowlist: [] } })
  expect(terms.unknownPrePropose).toBeUndefined()
})
