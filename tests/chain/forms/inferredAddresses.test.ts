import { beforeAll, expect, test } from 'vitest'
import { queryCodeChecksum, queryContractInfo } from '../../../src/core/chain/wasm'
import { inferJob } from '../../../src/core/infer/inferJob'
import { compileSchema } from '../../../src/forms/schemas/model/compileSchema'
import { createClient } from '../../../src/headless/createClient'
import { buildExchange, type Exchange } from '../../support/exchange'

/** Model-labelled. Every other text that the exchange takes is an address. v3 takes a denom or an address as a token. */
const NO_ADDRESS = /\.(denom|commission_rate|project|description|url|token_[xy01])$/

let exchange: Exchange
beforeAll(async () => {
  exchange = await buildExchange()
  await exchange.takePositions()
}, 300_000)

async function infer(contract: string, kind, token?: string) {
  const client = createClient(exchange.chain.config)
  const { codeId } = await queryContractInfo(client.rpc, contract)
  const checksum = await queryCodeChecksum(client.rpc, codeId)
  const question = { codeId, checksum, kind, contract, token, triesLive: true }
  const schema = await inferJob({ ...client, report() {} }, question)
  return schema && compileSchema(schema)
}

/** Each text in a type, with whether its form asks for an address. */
function textsOf(type, path = ''): [string, boolean][] {
  if (type.kind === 'option') return textsOf(type.inner, path)
  if (type.kind === 'choice') return type.variants.flatMap((variant) => textsOf(variant.type, path))
  if (type.kind === 'list') return textsOf(type.item(), path)
  if (type.kind === 'tuple') return type.items.flatMap((item) => textsOf(item(), path))
  if (type.kind === 'struct') return type.fields.flatMap(({ key, type }) => textsOf(type(), `${path}.${key}`))
  return type.kind === 'text' && type.format !== 'base64' ? [[path, type.format === 'address']] : []
}

test('the exchange’s forms ask for an address where its contracts take one, and nowhere else', async () => {
  const { usd, wallet, lpToken, ...contracts } = exchange.contracts
  const texts = new Map<string, boolean>()
  for (const [name, address] of Object.entries(contracts))
    for (const [path, isAddress] of textsOf(await infer(address, 'execute'), name)) texts.set(path, isAddress)

  const addresses = [...texts.keys()].filter((path) => !NO_ADDRESS.test(path))
  expect(addresses).toHaveLength(92)
  expect([...texts.keys()].filter((path) => NO_ADDRESS.test(path) && texts.get(path))).toEqual([])
  // Nobody may call the first, and the pair keeps the others unchecked in a map that is still empty.
  expect(addresses.filter((path) => !texts.get(path))).toEqual([
    'token.update_marketing.marketing',
    'pair.register_trader.traders',
    'pair.deregister_trader.traders',
  ])
}, 300_000)

test.each([
  ['pair', 'token', { 'swap.to': true }, ['swap', 'withdraw_liquidity']],
  ['router', 'token', { 'execute_swap_operations.to': true }, ['execute_swap_operations']],
  ['farm', 'lpToken', {}, ['bond']],
  ['locker', 'token', {}, ['bond']],
  ['orderBook', 'token', {}, ['submit_order', 'submit_market_order']],
])('a call of the %s that is paid with a cw20 has a form', async (name, token, addresses, methods) => {
  const type = await infer(exchange.contracts[name], 'receive', exchange.contracts[token])
  expect(type.variants.map((variant) => variant.name)).toEqual(methods)
  expect(Object.fromEntries(textsOf(type).map(([path, is]) => [path.slice(1), is]))).toMatchObject(addresses)
})
