import { fromHex, toBase64, toHex, toUtf8 } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { queryRelayerFees } from '../../src/core/chain/ibc'
import { encodeRequest, textAt } from '../../src/core/chain/moduleQuery'
import { queryHasModule } from '../../src/core/chain/modules'
import { othersThan } from '../../src/core/chain/operators'
import { queryGasPrice } from '../../src/core/chain/queryGasPrice'
import { queryTransferTax } from '../../src/core/chain/transferTax'
import { availableWallets } from '../../src/core/chain/wallets/wallets'
import { exampleAddress } from '../../src/core/cosmos/address'
import { supports } from '../../src/core/cosmos/contractVersion'
import { openAny, packAny } from '../../src/core/cosmos/protobuf/codecs'
import { queryPreProposeTerms } from '../../src/core/daos/prePropose/terms'
import { queryExecution } from '../../src/core/daos/proposalEvents'
import { CHAIN_CHECKS } from '../../src/core/review/warnings/chain'
import { createFakeWallet } from '../support/fakeWallet'

// Each node here is a mock, written from the chain's source. None of these chains was run.

const address = exampleAddress('wasm', 1)

/** `answer` gives the fields of a query's answer by number, or undefined for a path that the node lacks. */
const nodeOf = (chainId: string, answer: (path: string, request: Uint8Array) => object | undefined) => ({
  chainId,
  async call(_method, { path, data }) {
    const fields = answer(path, fromHex(data))
    if (!fields) return { response: { code: 6, log: 'unknown query path: unknown request' } }
    return { response: { code: 0, value: toBase64(encodeRequest(fields).finish()) } }
  },
})

test.each([
  ['osmosis-1', '/osmosis.txfees.v1beta1.Query/GetEipBaseFee', (fee) => ({ 1: fee })],
  ['neutron-1', '/feemarket.feemarket.v1.Query/GasPrice', (fee) => ({ 1: { 1: 'ufee', 2: fee } })],
  ['cosmoshub-4', '/feemarket.feemarket.v1.Query/GasPrice', (fee) => ({ 1: { 1: 'ufee', 2: fee } })],
])('on %s the price follows a base fee that is above the configured one', async (chainId, route, fields) => {
  const priceAt = (fee?: bigint) =>
    queryGasPrice({
      chain: { chainId, gasPrice: '0.025ufee' },
      rpc: nodeOf(chainId, (path) => (fee && path === route ? fields(String(fee)) : undefined)),
    })
  expect(await Promise.all([10n ** 17n, 10n ** 15n, undefined].map(priceAt))).toEqual([
    '0.12ufee',
    '0.025ufee',
    '0.025ufee',
  ])
})

test('Babylon answers staking queries, and is still offered no staking', async () => {
  const has = (chainId) =>
    queryHasModule(
      nodeOf(chainId, () => ({})),
      'staking',
    )
  expect([await has('bbn-1'), await has('juno-1')]).toEqual([false, true])
})

test("Terra Classic's tax is told for its own coins", async () => {
  const node = (chainId) => nodeOf(chainId, () => ({ 1: String(5n * 10n ** 15n) }))
  const warnings = async (chainId, denom) => {
    const steps = [
      {
        sender: address,
        path: [0],
        msg: { bank: { send: { to_address: address, amount: [{ denom, amount: '9' }] } } },
      },
    ]
    const facts = { steps, transferTax: await queryTransferTax(node(chainId)) }
    return CHAIN_CHECKS.flatMap(({ find }) => find(facts))
  }
  expect(await warnings('columbus-5', 'uluna')).toMatchObject([
    { code: 'transferTaxed', params: { rate: { part: '5000000000000000' } } },
  ])
  expect([await warnings('columbus-5', 'ibc/AB'), await warnings('phoenix-1', 'uluna')]).toEqual([[], []])
})

test("Neutron's transfer carries the relayer's least fees as field 9", async () => {
  const coin = { 1: 'untrn', 2: '1000' }
  const fee = await queryRelayerFees(nodeOf('neutron-1', () => ({ 1: { 1: { 2: coin, 3: coin } } })))
  const least = [{ denom: 'untrn', amount: '1000' }]
  expect(fee).toEqual({ recvFee: [], ackFee: least, timeoutFee: least })

  const timeout = 2n ** 63n + 1n
  const fields = {
    1: 'transfer',
    2: 'channel-1',
    3: coin,
    4: 'from',
    5: 'to',
    7: timeout,
    8: 'hi',
    9: { 2: coin, 3: coin },
  }
  const message = { typeUrl: '/neutron.transfer.MsgTransfer', value: encodeRequest(fields).finish() }
  const opened = openAny(message)
  expect(opened).toMatchObject({ sourceChannel: 'channel-1', timeoutTimestamp: String(timeout), fee })
  expect(toHex(packAny(opened).value)).toBe(toHex(message.value))
})

test('without msg_index, each of two executions in one transaction has its own events', async () => {
  const event = (type, attributes) => ({
    type,
    attributes: Object.entries(attributes).map(([key, value]) => ({ key, value })),
  })
  const events = ['1', '2'].flatMap((id) => [
    event('message', { action: '/cosmwasm.wasm.v1.MsgExecuteContract' }),
    event('wasm', { _contract_address: address, action: 'execute', proposal_id: id }),
    event('transfer', { amount: `${id}ucosm` }),
  ])
  const rpc = {
    call: async () => ({ total_count: '1', txs: [{ hash: 'AB', height: '5', tx_result: { events } }] }),
  }
  expect((await queryExecution(rpc, { address }, 1)).events).toEqual(events.slice(1, 3))
  expect((await queryExecution(rpc, { address }, 2)).events).toEqual(events.slice(4))
})

test('until 2.0.1, those who are members now may execute', () => {
  const versions = ['0.2.0', '2.0.0-beta', '2.0.1', '2.6.0']
  expect(versions.map((version) => supports(version, 'executorsAsOfStart'))).toEqual([
    false,
    false,
    true,
    true,
  ])
})

test("an approver's module is known, and takes nobody's proposals", async () => {
  const info = { contract: 'crates.io:dao-pre-propose-approver', version: '2.6.0' }
  const rpc = nodeOf('juno-1', (_path, request) => ({
    1: toUtf8(JSON.stringify(textAt(request, 2) === 'contract_info' ? info : {})),
  }))
  const terms = await queryPreProposeTerms(rpc, address)
  expect(terms).toMatchObject({ isApprover: true, policy: { anyone: false, members: false, allowlist: [] } })
  expect(terms.unknownPrePropose).toBeUndefined()
})

test('on MANTRA an ordinary key signs as on any chain', async () => {
  const mnemonic = 'test edit blanket design renew seat armed oven twist length predict cute'
  createFakeWallet({ name: 'Own', mnemonic }, {}, 'keplr', 'mantra').install()
  const [keplr] = availableWallets({ chainId: 'mantra-1', bech32Prefix: 'mantra', rpc: [], evm: true })
  expect(await keplr.connect()).toMatchObject({
    address: expect.stringMatching(/^mantra1/),
    keyType: undefined,
  })
})

test('two names of one operator are no second opinion', () => {
  const urls = ['https://a.one.example', 'https://b.one.example:443/juno', 'https://rpc.two.example']
  expect(othersThan(urls[0], urls)).toEqual([urls[2]])
})
