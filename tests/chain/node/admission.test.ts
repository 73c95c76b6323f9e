import { Secp256k1HdWallet } from '@cosmjs/amino'
import { SigningCosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import { toBase64 } from '@cosmjs/encoding'
import { TxRaw } from 'cosmjs-types/cosmos/tx/v1beta1/tx'
import { expect, test } from 'vitest'
import { msgSend } from '../../../src/devnet/seed/messages'
import { msgExecute, testChain } from '../../support/testChain'
import { ucosm, wasmMessage } from './support/messages'
import { createProbes, respond } from './support/probeContract'
import { rpc } from './support/rpc'
import { transcript } from './support/transcript'

const chain = await testChain()
const FEE = { amount: ucosm(5000), gas: '200000' }

const aminoClient = async ({ mnemonic }) =>
  SigningCosmWasmClient.connectWithSigner(
    chain.rpcUrl,
    await Secp256k1HdWallet.fromMnemonic(mnemonic, { prefix: 'wasm' }),
    { broadcastPollIntervalMs: 20 },
  )

test('refuses a bad signature, sequence or fee, and charges nothing for it', async () => {
  const [payer, other] = await chain.newAccounts(2, ucosm(1_000_000))
  const unfunded = await chain.newAccount([])
  const log = transcript('admission', { payer: payer.address, other: other.address })
  const signerData = { ...(await chain.client.getSequence(payer.address)), chainId: chain.config.chainId }

  async function offer(
    label,
    { signer = payer, fee = FEE, memo = '', data = {}, timeout, change = (tx) => tx },
  ) {
    const messages = [msgSend(signer, other.address, ucosm(1))]
    const tx = await signer.client.sign(
      signer.address,
      messages,
      fee,
      memo,
      { ...signerData, ...data },
      timeout,
    )
    const { result } = await rpc('broadcast_tx_sync', { tx: toBase64(TxRaw.encode(change(tx)).finish()) })
    log.note(label, `${result.codespace} ${result.code}: ${result.log}`)
  }

  const amino = { ...payer, client: await aminoClient(payer) }
  const forgery = await other.client.sign(other.address, [msgSend(payer, other.address, ucosm(1))], FEE, '')
  await offer('another chain', { data: { chainId: 'elsewhere' } })
  await offer('another chain, amino', { signer: amino, data: { chainId: 'elsewhere' } })
  await offer('another account number', { data: { accountNumber: 999_999 } })
  await offer('a later sequence', { data: { sequence: 1 } })
  await offer('a blank signature', { change: (tx) => ({ ...tx, signatures: [new Uint8Array(64)] }) })
  await offer('no signature', { change: (tx) => ({ ...tx, signatures: [] }) })
  await offer("another account's key", { change: () => forgery })
  await offer('a fee below the minimum', { fee: { ...FEE, amount: ucosm(4999) } })
  await offer('a fee in another denom', { fee: { ...FEE, amount: [{ denom: 'ugrant', amount: '5000' }] } })
  await offer('a fee above the balance', { fee: { ...FEE, amount: ucosm(1_000_001) } })
  await offer('an account that does not exist', { signer: unfunded })
  await offer('a long memo', { memo: 'm'.repeat(257) })
  await offer('a timeout in the past', { timeout: 1n })
  await log.check()

  expect(await chain.client.getBalance(payer.address, 'ucosm')).toEqual(ucosm(1_000_000)[0])
  expect(await chain.client.getAccount(payer.address)).toMatchObject({ sequence: 0, pubkey: null })
})

test('a failed transaction pays its fee and takes its sequence, and does nothing else', async () => {
  const [payer, other] = await chain.newAccounts(2, ucosm(1_000_000))
  const log = transcript('fees', { payer: payer.address, other: other.address })
  const pay = (amount) => msgSend(payer, other.address, ucosm(amount))
  const options = { gas: 200_000, withFee: true }

  await log.send('a payment', payer, [pay(10)], options)
  await log.send('a payment, then too large a one', payer, [pay(10), pay(2_000_000)], options)
  await log.check()

  const { codeId } = await createProbes(other, 0)
  const starved = await payer.client.signAndBroadcast(
    payer.address,
    [pay(10), wasmMessage('InstantiateContract', payer, { codeId, label: 'starved' })],
    { amount: ucosm(5000), gas: '120000' },
  )
  expect(starved).toMatchObject({ code: 11, gasWanted: 120_000n })
  expect(starved.rawLog).toMatch(/^out of gas in location: .*; gasWanted: 120000, gasUsed: \d+: out of gas$/)
  expect(await chain.client.getBalance(payer.address, 'ucosm')).toEqual(ucosm(1_000_000 - 10 - 3 * 5000)[0])
  expect((await chain.client.getSequence(payer.address)).sequence).toBe(3)
})

test('takes amino signatures over bank and wasm messages, and the same transaction only once', async () => {
  const owner = await chain.newAccount()
  const { codeId, probes } = await createProbes(owner)
  const client = await aminoClient(owner)
  const messages = [
    msgSend(owner, probes[0], ucosm(1)),
    msgExecute(owner, probes[0], respond({ attributes: [{ key: 'text', value: '<a & é>' }] }), ucosm(2)),
    wasmMessage('InstantiateContract', owner, { codeId, label: 'amino', funds: [], admin: '' }),
    wasmMessage('ClearAdmin', owner, { contract: probes[0] }),
  ]
  const signed = await client.sign(
    owner.address,
    messages,
    { amount: ucosm(25_000), gas: '1000000' },
    'memo <&>',
  )
  const bytes = TxRaw.encode(signed).finish()

  expect(await client.broadcastTx(bytes, 60_000, 20)).toMatchObject({ code: 0 })
  expect(await chain.client.getBalance(probes[0], 'ucosm')).toEqual(ucosm(3)[0])
  expect((await rpc('broadcast_tx_sync', { tx: toBase64(bytes) })).error).toEqual({
    code: -32603,
    message: 'Internal error',
    data: 'tx already exists in cache',
  })
})
