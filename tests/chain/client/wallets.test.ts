import { decodeTxRaw } from '@cosmjs/proto-signing'
import { describe, expect, test, vi } from 'vitest'
import { toAminoSignable } from '../../../src/core/chain/signing/amino'
import { DeclinedError } from '../../../src/core/chain/wallets/askWallet'
import { availableWallets } from '../../../src/core/chain/wallets/wallets'
import { createFakeWallet } from '../../support/fakeWallet'
import { createMembersDao, wasmExecute } from '../../support/testChain'
import { chain, connectedMember, walletNamed } from './setup'

const key = await chain.newAccount()

describe('connecting', () => {
  test.each(['keplr', 'leap', 'cosmostation'])(
    '%s is found once it is there, and tells of a switch',
    async (id) => {
      const wallet = walletNamed(id)
      expect(wallet.installed).toBe(false)
      await expect(wallet.connect()).rejects.toThrow(`${wallet.name} is not installed`)
      const fake = createFakeWallet(key, {}, id)
      fake.install()
      expect(wallet.installed).toBe(true)
      expect(await wallet.connect()).toMatchObject({ walletId: id, name: key.name, address: key.address })
      expect(fake.suggestions).toEqual([])

      const listener = vi.fn()
      const stop = wallet.onAccountChange(listener)
      const other = await chain.newAccount([])
      await fake.switchTo(other)
      expect((await wallet.connect()).address).toBe(other.address)
      stop()
      await fake.switchTo(key)
      expect(listener).toHaveBeenCalledOnce()
    },
  )

  test('a chain that the wallet does not know is suggested', async () => {
    const fake = createFakeWallet(key, { unknownChain: true })
    fake.install()
    expect((await walletNamed('keplr').connect()).address).toBe(key.address)
    expect(fake.suggestions).toMatchObject([
      {
        chainId: chain.config.chainId,
        bech32Config: { bech32PrefixAccAddr: 'wasm' },
        feeCurrencies: [
          { coinDenom: 'COSM', coinMinimalDenom: 'ucosm', coinDecimals: 6, gasPriceStep: { low: 0.025 } },
        ],
      },
    ])
  })

  test.each([{}, { unknownChain: true }])('saying no is told apart from a fault (%j)', async (behaviour) => {
    createFakeWallet(key, { ...behaviour, declines: true }).install()
    await expect(walletNamed('keplr').connect()).rejects.toThrow(DeclinedError)
  })

  test('an account that cannot be signed for is refused at once', async () => {
    createFakeWallet(key, { algo: 'ethsecp256k1' }).install()
    await expect(walletNamed('keplr').connect()).rejects.toThrow('has a key of the type ethsecp256k1')
    createFakeWallet(key, {}, 'leap', 'juno').install()
    await expect(walletNamed('leap').connect()).rejects.toThrow('start with wasm1')
  })

  test('development accounts sign, and are offered only on loopback', async () => {
    const config = chain.configFor([key])
    const { pay } = await connectedMember()
    const account = await walletNamed(`dev:${key.name}`, config).connect()
    expect(account.address).toBe(key.address)
    expect(await pay({ account })).toMatchObject({ state: 'succeeded' })
    const remote = availableWallets({ ...config, rpc: ['https://rpc.example.org'] })
    expect(remote.map(({ kind }) => kind)).toEqual(['extension', 'extension', 'extension'])
  })
})

describe.each(['direct', 'amino'])('signing in %s mode', (mode) => {
  const aminoOnly = mode === 'amino'

  test('leaves text unchanged', async () => {
    const { member, send, wallet } = await connectedMember({ aminoOnly })
    const { proposalModule } = await createMembersDao(member, chain.codeIds)
    const text = { title: 'R&D <Q1>', description: 'Zürich 日本 🎉\n"quoted" \\' }
    expect(await send([wasmExecute(proposalModule, { propose: { ...text, msgs: [] } })])).toMatchObject({
      state: 'succeeded',
    })
    const { proposal } = await chain.client.queryContractSmart(proposalModule, {
      proposal: { proposal_id: 1 },
    })
    expect(proposal).toMatchObject(text)
    expect(wallet.signRequests).toEqual([mode])
  })

  test('broadcasts the fee that the wallet chose', async () => {
    const { pay } = await connectedMember({ aminoOnly, fee: { amount: '77777', gas: '555555' } })
    const { tx } = await pay()
    const { fee } = decodeTxRaw((await chain.client.getTx(tx.hash)).tx).authInfo
    expect(fee).toMatchObject({ amount: [{ denom: 'ucosm', amount: '77777' }], gasLimit: 555555n })
  })

  test('sends nothing where the wallet changes the messages, declines or has switched', async () => {
    const { pay, proxy, wallet } = await connectedMember({ aminoOnly, tampers: true })
    expect(await pay()).toEqual({
      state: 'rejected',
      declined: false,
      reason: expect.stringContaining('other messages'),
    })
    wallet.behaviour.declines = true
    expect(await pay()).toEqual({ state: 'rejected', declined: true, reason: 'Request rejected' })
    await wallet.switchTo(key)
    expect(await pay()).toEqual({
      state: 'rejected',
      declined: false,
      reason: expect.stringContaining('switched away'),
    })
    expect(proxy.calls('broadcast_tx_sync')).toEqual([])
  })

  test('never rounds a large number', async () => {
    const { member, send } = await connectedMember({ aminoOnly })
    const msg = Buffer.from(`{"members":[{"addr":"${member.address}","weight":9007199254740993}]}`).toString(
      'base64',
    )
    const outcome = await send([
      { wasm: { instantiate: { code_id: chain.codeIds['cw4-group'], label: 'Heavy', msg, funds: [] } } },
    ])
    if (aminoOnly) {
      expect(outcome).toMatchObject({
        state: 'rejected',
        reason: expect.stringContaining('rounding a large number'),
      })
    } else {
      expect(Buffer.from((await chain.client.getTx(outcome.tx.hash)).tx).includes('9007199254740993')).toBe(
        true,
      )
    }
  })
})

test('what amino cannot carry is refused before the wallet is asked', async () => {
  const { member, send, wallet } = await connectedMember({ aminoOnly: true })
  const { proposalModule } = await createMembersDao(member, chain.codeIds)
  const outcome = await send([
    wasmExecute(proposalModule, { propose: { title: 'T', description: 'one\u2028two', msgs: [] } }),
  ])
  expect(outcome).toMatchObject({ state: 'rejected', reason: expect.stringContaining('U+2028') })
  expect(() => toAminoSignable({ typeUrl: '/x.v1.Msg', value: new Uint8Array() })).toThrow(
    'cannot sign /x.v1.Msg',
  )
  expect(wallet.signRequests).toEqual([])
})
