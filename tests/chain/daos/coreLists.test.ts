import { expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { queryItems, queryListedCw20s, querySubDaos } from '../../../src/core/daos/coreLists'
import { actingDao, passProposal } from '../../support/actingDao'
import { wasmExecute } from '../../support/testChain'
import { rpc } from './drive'

/** A node without the gas for any list that is asked for whole. */
const short = {
  ...rpc,
  call: (method, params) =>
    Buffer.from(params.data, 'hex').includes('":{}}')
      ? Promise.resolve({ response: { code: 11, log: 'out of gas in location: ValuePerByte: out of gas' } })
      : rpc.call(method, params),
}

test('a list that is too long for one query is read in pages', async () => {
  const { member, dao, newToken } = await actingDao()
  const addresses = Array.from({ length: 120 }, (_, index) => exampleAddress('wasm', index, 'contract'))
  const track = (address) => wasmExecute(dao.core, { set_item: { key: `cw20:${address}`, value: '1' } })
  const to_add = addresses.map((addr) => ({ addr }))
  await passProposal(member, dao, addresses.slice(0, 60).map(track))
  await passProposal(member, dao, addresses.slice(60).map(track))
  await passProposal(member, dao, [wasmExecute(dao.core, { update_sub_daos: { to_add, to_remove: [] } })])
  const token = await newToken()
  await passProposal(member, dao, [
    wasmExecute(dao.core, { update_cw20_list: { to_add: [token], to_remove: [] } }),
  ])

  expect(await queryItems(short, dao.core)).toEqual(await queryItems(rpc, dao.core))
  expect((await querySubDaos(short, dao.core)).sort()).toEqual(addresses.toSorted())
  expect((await queryListedCw20s(short, dao.core)).sort()).toEqual([token, ...addresses].sort())
})
