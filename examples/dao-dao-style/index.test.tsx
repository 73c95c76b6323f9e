// @vitest-environment happy-dom
import { exampleAddresses, makeWasmMessage } from 'cw-docket'
import { cardsOf, messagesOf } from 'cw-docket/testing'
import { expect, test } from 'vitest'
import ported from './index'

const { contract: dao, token: child, account } = exampleAddresses({ bech32Prefix: 'wasm' })
const plugin = { ...ported, exampleAnswers: { list_sub_daos: [] } }

test('a reader sees every field, also those that the forms leave out', async () => {
  const config = {
    name: 'Guild',
    description: 'Ours',
    automatically_add_cw20s: true,
    dao_uri: 'ipfs://terms',
  }
  const change = { joining: [{ addr: child, charter: 'May spend it all' }], leaving: [{ address: account }] }
  const msgs = [
    makeWasmMessage({ wasm: { execute: { contract_addr: child, funds: [], msg: 'accept_ownership' } } }),
    ...(await messagesOf(plugin, 'renameDao', config, { dao })),
    ...(await messagesOf(plugin, 'keepSubDaos', change, { dao })),
  ]
  const [foreign, rename, keep] = await cardsOf(plugin, msgs, { dao })

  expect([foreign.key, rename.key, keep.key]).toEqual(['execute', 'renameDao', 'keepSubDaos'])
  expect(rename.text).toMatch(/Guild.*Ours.*Yes.*Also in this messagedao_uriipfs:..termsRaw/)
  expect(keep.text).toMatch(
    new RegExp(`${child}.*joining.0.charterMay spend it all.*leaving.0.address.*${account}`),
  )
})
