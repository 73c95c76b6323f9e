import { fromHex, toBase64, toUtf8 } from '@cosmjs/encoding'
import { connectComet } from '@cosmjs/tendermint-rpc'
import { QueryAccountRequest } from 'cosmjs-types/cosmos/auth/v1beta1/query'
import * as bank from 'cosmjs-types/cosmos/bank/v1beta1/query'
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/query'
import { expect, test } from 'vitest'
import { msgSend } from '../../../src/devnet/seed/messages'
import { testChain, transact } from '../../support/testChain'
import { NOWHERE, ucosm } from './support/messages'
import { abciQuery, post, rpc } from './support/rpc'
import { transcript } from './support/transcript'

const chain = await testChain()
const BANK = '/cosmos.bank.v1beta1.Query'
const WASM = '/cosmwasm.wasm.v1.Query'

const encode = (codec, fields) => codec.encode(codec.fromPartial(fields)).finish()

test('batches and faulty calls', async () => {
  const log = transcript('rpc')
  const calls = (count) =>
    Array.from({ length: count }, (_, id) => ({ jsonrpc: '2.0', id, method: 'health' }))
  for (const count of [1, 10, 11]) log.note(`a batch of ${count}`, await post(calls(count)))
  log.note('too large a body', await post({ ...calls(1)[0], params: { pad: 'x'.repeat(1_000_000) } }))
  log.note('an unknown transaction', await rpc('tx', { hash: toBase64(new Uint8Array(32)) }))
  log.note('block 0', await rpc('block', { height: '0' }))
  log.note('a page past the end', await rpc('tx_search', { query: "no.such='event'", page: '2' }))
  const codeOf = ({ status, body }) => `HTTP ${status}, code ${body.error.code}`
  log.note('broken JSON', codeOf(await post('{')))
  log.note('an unknown method', codeOf(await post({ id: 1, method: 'nothing' })))
  log.note('a height as a number', codeOf(await post({ id: 1, method: 'block', params: { height: 1 } })))
  log.note('a future block', codeOf(await post({ id: 1, method: 'block', params: { height: '99999999' } })))
  log.note('a broken search', codeOf(await post({ id: 1, method: 'tx_search', params: { query: 'a.b=' } })))
  await log.check()
})

test('any page may call it', async () => {
  const headers = { Origin: 'http://localhost:1', 'Access-Control-Request-Method': 'POST' }
  const preflight = await fetch(chain.rpcUrl, { method: 'OPTIONS', headers })
  expect(preflight.headers.get('access-control-allow-origin')).toBe('*')
})

test('failed queries', async () => {
  const { core } = chain.membersDao
  const log = transcript('queries', { core, nowhere: NOWHERE })
  async function ask(label, path, request, height?) {
    const { codespace, code, log: text, value } = await abciQuery(path, request, height)
    log.note(label, code ? `${codespace} ${code}: ${text}` : `${value.length} bytes`)
  }
  const smart = (address, text) =>
    encode(wasm.QuerySmartContractStateRequest, { address, queryData: toUtf8(text) })
  const balance = (address, denom) => encode(bank.QueryBalanceRequest, { address, denom })

  await ask(
    'no account',
    '/cosmos.auth.v1beta1.Query/Account',
    encode(QueryAccountRequest, { address: NOWHERE }),
  )
  await ask(
    'a bad account',
    '/cosmos.auth.v1beta1.Query/Account',
    encode(QueryAccountRequest, { address: 'x' }),
  )
  await ask('no balance', `${BANK}/Balance`, balance(NOWHERE, 'ucosm'))
  await ask('a bad holder', `${BANK}/Balance`, balance('nonsense', 'ucosm'))
  await ask('a bad denom', `${BANK}/Balance`, balance(NOWHERE, '!'))
  await ask(
    'no metadata',
    `${BANK}/DenomMetadata`,
    encode(bank.QueryDenomMetadataRequest, { denom: 'ugrant' }),
  )
  await ask('a future height', `${BANK}/Balance`, balance(NOWHERE, 'ucosm'), 99_999_999)
  await ask('no contract', `${WASM}/SmartContractState`, smart(NOWHERE, '{}'))
  await ask('a bad contract', `${WASM}/SmartContractState`, smart('nonsense', '{}'))
  await ask('not JSON', `${WASM}/SmartContractState`, smart(core, '{'))
  await ask('no contract, raw', `${WASM}/RawContractState`, smart(NOWHERE, 'key'))
  await ask('no key', `${WASM}/RawContractState`, smart(core, 'key'))
  await ask(
    'no contract info',
    `${WASM}/ContractInfo`,
    encode(wasm.QueryContractInfoRequest, { address: NOWHERE }),
  )
  await ask('no code', `${WASM}/CodeInfo`, encode(wasm.QueryCodeRequest, { codeId: 99_999n }))
  await log.check()
  expect(await abciQuery('/no.such.Query/Path', new Uint8Array())).toMatchObject({
    code: 6,
    log: expect.stringContaining('unknown query path'),
  })
})

test('balances page, and stay readable at past heights', async () => {
  const [payer, other] = await chain.newAccounts(2)
  const { height } = await transact(payer, [msgSend(payer, other.address, ucosm(5))])
  async function page(pagination, at) {
    const request = encode(bank.QueryAllBalancesRequest, { address: other.address, pagination })
    return bank.QueryAllBalancesResponse.decode((await abciQuery(`${BANK}/AllBalances`, request, at)).value)
  }
  await expect.poll(async () => (await page({ limit: 1n }, height)).balances).toEqual(ucosm(10_000_000_005))
  const before = await page({ limit: 1n, countTotal: true }, height - 1)
  expect(before).toMatchObject({ balances: ucosm(10_000_000_000), pagination: { total: 2n } })
  const last = await page({ key: before.pagination.nextKey }, height - 1)
  expect(last.balances.map(({ denom }) => denom)).toEqual(['ugrant'])
  expect(last.pagination.nextKey).toHaveLength(0)
})

test('finds transactions by hash, block and event, in either order and in pages', async () => {
  const [payer, other] = await chain.newAccounts(2)
  const sent = []
  for (const amount of [1, 2, 3])
    sent.push(await transact(payer, [msgSend(payer, other.address, ucosm(amount))]))
  const hashes = sent.map(({ transactionHash }) => transactionHash)
  const paid = `transfer.recipient='${other.address}' AND transfer.sender='${payer.address}'`
  const search = async (query, params = {}) =>
    (await rpc('tx_search', { query, ...params })).result.txs.map(({ hash }) => hash)

  expect(await search(paid)).toEqual(hashes)
  expect(await search(paid, { order_by: 'desc', per_page: '2' })).toEqual([hashes[2], hashes[1]])
  expect(await search(paid, { order_by: 'desc', per_page: '2', page: '2' })).toEqual([hashes[0]])
  expect((await rpc('tx_search', { query: paid, per_page: '1' })).result.total_count).toBe('3')
  expect(await search(`${paid} AND tx.height>${sent[0].height} AND tx.height<=${sent[1].height}`)).toEqual([
    hashes[1],
  ])
  expect(await search(`${paid} AND transfer.amount CONTAINS '3u'`)).toEqual([hashes[2]])
  expect(await search(`tx.hash='${hashes[0]}'`)).toEqual([hashes[0]])
  // All conditions must hold within one event.
  expect(await search(`transfer.recipient='${other.address}' AND message.sender='${payer.address}'`)).toEqual(
    [],
  )

  const comet = await connectComet(chain.rpcUrl)
  const { height, tx } = await comet.tx({ hash: fromHex(hashes[0]) })
  const { block, blockId } = await comet.block(height)
  expect(block.txs).toContainEqual(tx)
  const { blockMetas } = await comet.blockchain(height, height + 1)
  expect(blockMetas.map(({ header }) => header.height)).toEqual([height + 1, height])
  expect(blockMetas[0].header.lastBlockId.hash).toEqual(blockId.hash)
  const { header } = (await rpc('header', { height: String(height) })).result
  expect(Date.parse(header.time)).toBe(block.header.time.getTime())
})
