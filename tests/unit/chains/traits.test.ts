import { fromHex, toBase64, toHex } from '@cosmjs/encoding'
import { expect, test } from 'vitest'
import { queryRelayerFees } from '../../../src/core/chain/ibc'
import { queryHasModule } from '../../../src/core/chain/modules'
import { queryGasPrice } from '../../../src/core/chain/queryGasPrice'
import { queryTransferTax } from '../../../src/core/chain/transferTax'
import { availableWallets } from '../../../src/core/chain/wallets/wallets'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { openAny, packAny } from '../../../src/core/cosmos/protobuf/codecs'
import { queryExecution } from '../../../src/core/daos/proposalEvents'
import { CHAIN_CHECKS } from '../../../src/core/review/warnings/chain'
import { createFakeWallet } from '../../support/fakeWallet'
import recorded from './samples/otherChains.json'

// None of these chains was run. The bytes in the samples were made from each chain's own definitions, by an encoder
// that is not ours, so a wrong path or field number in Docket fails here.

const address = exampleAddress('wasm', 1)

/** A node that answers only these requests, byte for byte. */
const nodeOf = (chainId: string, ...known: { path: string; request: string; response: string }[]) => ({
  chainId,
  async call(_method, { path, data }) {
    const found = known.find((one) => one.path === path && one.request === data)
    if (!found) return { response: { code: 6, log: 'unknown query path: unknown request' } }
    return { response: { code: 0, value: toBase64(fromHex(found.response)) } }
  },
})

const nodeAnswering = (chainId: string, answer: (request: Uint8Array) => Uint8Array) => ({
  chainId,
  call: async (_method, { data }) => ({ response: { code: 0, value: toBase64(answer(fromHex(data))) } }),
})

test.each([
  ['osmosis-1', recorded.osmosisBaseFee],
  ['neutron-1', recorded.feeMarketPrice],
  ['cosmoshub-4', recorded.feeMarketPrice],
  ['juno-1', recorded.junoPrice],
])('on %s the price follows a base fee that is above the configured one', async (chainId, baseFee) => {
  const price = (gasPrice: string, ...known) =>
    queryGasPrice({ chain: { chainId, gasPrice }, rpc: nodeOf(chainId, ...known) })
  expect(await price('0.025ufee', baseFee)).toBe('0.12ufee')
  expect(await price('0.5ufee', baseFee)).toBe('0.5ufee')
  expect(await price('0.025ufee')).toBe('0.025ufee')
})

test('Babylon answers staking queries, and is still offered no staking', async () => {
  const has = (chainId) =>
    queryHasModule(
      nodeAnswering(chainId, () => new Uint8Array()),
      'staking',
    )
  expect([await has('bbn-1'), await has('juno-1')]).toEqual([false, true])
})

test("Terra Classic's tax is told for its own coins", async () => {
  const node = (chainId) => nodeOf(chainId, recorded.terraTax)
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
  const fee = await queryRelayerFees(nodeOf('neutron-1', recorded.neutronFees))
  const untrn = (amount: string) => ({ denom: 'untrn', amount })
  expect(fee).toEqual({ recvFee: [], ackFee: [untrn('1000')], timeoutFee: [untrn('2000')] })

  const { typeUrl, value } = recorded.neutronTransfer
  const message = { typeUrl, value: fromHex(value) }
  const opened = openAny(message)
  expect(opened).toMatchObject({
    sourcePort: 'transfer',
    sourceChannel: 'channel-1',
    token: untrn('7'),
    sender: 'from',
    receiver: 'to',
    timeoutHeight: { revisionNumber: '4', revisionHeight: '99' },
    timeoutTimestamp: String(2n ** 63n + 1n),
    memo: 'hi',
    fee,
  })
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

test('on MANTRA an ordinary key signs as on any chain', async () => {
  const mnemonic = 'test edit blanket design renew seat armed oven twist length predict cute'
  createFakeWallet({ name: 'Own', mnemonic }, {}, 'keplr', 'mantra').install()
  const [keplr] = availableWallets({ chainId: 'mantra-1', bech32Prefix: 'mantra', rpc: [], evm: true })
  expect(await keplr.connect()).toMatchObject({
    address: expect.stringMatching(/^mantra1/),
    keyType: undefined,
  })
})
