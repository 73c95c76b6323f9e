import { fromBech32 } from '@cosmjs/encoding'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { queryAllBalances, queryDenomMetadata } from '../../../src/core/chain/bank'
import { eventAttribute } from '../../../src/core/chain/events'
import { parseGasPrice } from '../../../src/core/chain/gasPrice'
import { queryGasPrice } from '../../../src/core/chain/queryGasPrice'
import { sendTransaction } from '../../../src/core/chain/sendTransaction'
import { queryContractInfo } from '../../../src/core/chain/wasm'
import { tryListedCode } from '../../../src/core/fork/code/tryListedCode'
import { rehearse } from '../../../src/core/fork/rehearse'
import { bankSend, toBinary } from '../../../src/devnet/seed/messages'
import { describeInBrowser, openApp } from '../../support/browser'
import { ethereumSigner } from '../../support/ethereumSigner'
import { createFakeWallet } from '../../support/fakeWallet'
import { BASE_FEE, INJ, startInjective } from '../../support/injective/startInjective'
import { hasInjective } from '../../support/prerequisites'
import { connectedAs, connectWith } from '../support/extension'
import { addAction, box, button, cardKeys, clickUntilStatus, daoRoute, submit } from '../support/member'

describe.skipIf(!hasInjective)('on Injective', () => {
  let node: Awaited<ReturnType<typeof startInjective>>
  beforeAll(async () => void (node = await startInjective()))
  afterAll(() => node?.stop())

  test('the price follows the base fee, and a node that is not asked first names its own', async () => {
    const { chain, rpc, account } = node
    expect(Number(parseGasPrice(await queryGasPrice(node)).price)).toBeGreaterThan(Number(BASE_FEE))

    const withoutMarket = {
      ...rpc,
      call: async (method, params) =>
        params.path?.endsWith('/GetEipBaseFee')
          ? { response: { code: 6, log: 'unknown query path' } }
          : rpc.call(method, params),
    }
    const stages: string[] = []
    const messages = [bankSend(account.address, '1', 'inj')]
    const onStage = (stage) => stages.push(stage)
    const outcome = await sendTransaction({ chain, rpc: withoutMarket, account, messages, onStage })
    expect(outcome).toMatchObject({ state: 'succeeded' })
    expect(stages).toContain('raisingFee')
  })

  test('a rehearsal makes contracts at the addresses that the node gives, and a wrong list of code is found out', async () => {
    const { chain, rpc, account } = node
    const group = {
      code_id: chain.codeIds['cw4-group'],
      label: 'Group',
      msg: toBinary({ members: [] }),
      funds: [],
    }
    const msgs = [
      { wasm: { instantiate: group } },
      { wasm: { instantiate2: { ...group, salt: 'AQID' } } },
      bankSend(ethereumSigner('another', 'inj').address, '5', 'inj'),
    ]
    const rehearsal = await rehearse(node, { msgs, sender: account.address, stage: { name: 'draft' } })
    expect([rehearsal.status, rehearsal.detail]).toEqual(['confirmed', undefined])
    const wrong = { ...chain, codeIds: { 'cw20-base': group.code_id } }
    expect(await tryListedCode({ chain: wrong, rpc }, account.address, msgs)).toMatchObject({
      name: 'other',
      found: 'cw4-group',
    })

    const { tx } = await sendTransaction({ ...node, messages: msgs })
    const made = tx.events
      .filter(({ type }) => type === 'instantiate')
      .map((event) => eventAttribute(event, '_contract_address'))
    expect(made).toHaveLength(2)
    expect(Object.keys(rehearsal.contracts)).toEqual(made)
  })

  describeInBrowser('with an Ethereum-style key in a wallet', () => {
    test('a member creates a DAO, and it pays, makes a token, mints and burns it', async () => {
      const { chain, rpc, account } = node
      const payee = ethereumSigner('a payee', 'inj').address
      const wallet = createFakeWallet(account, { algo: 'ethsecp256k1', unknownChain: true }, 'keplr', 'inj')
      const page = await openApp(
        { chains: [{ ...chain, codeIdsFrom: 'Someone' }] },
        `#/${chain.chainId}/create`,
        {
          prepare: wallet.injectInto,
        },
      )
      await connectWith(page, 'keplr')
      await connectedAs(page, account)
      expect(wallet.suggestions).toMatchObject([{ bip44: { coinType: 60 } }])

      await box(page, 'Name').fill('On Injective')
      await box(page, 'Address').fill(account.address)
      await button(page, 'Preview').click()
      await button(page, 'Sign and create').click()
      await page.getByRole('heading', { name: 'On Injective', exact: true }).waitFor()
      const core = page.url().split('/dao/')[1]
      expect(fromBech32(core, 90).data).toHaveLength(20)
      expect(await queryContractInfo(rpc, core)).toMatchObject({ admin: core })
      const messages = [bankSend(core, `${50n * INJ}`, 'inj')]
      expect(await sendTransaction({ ...node, messages })).toMatchObject({ state: 'succeeded' })

      const denom = `factory/${core}/ushare`
      await page.goto(page.url().replace(/#.*/, daoRoute(chain.chainId, core, '/proposals/new')))
      await box(page, 'Title').fill('Pay and mint')
      const spend = await addAction(page, 'Spend', { Recipient: payee })
      await box(spend, 'Token').selectOption({ label: 'INJ' })
      await box(spend, 'Amount').fill('1.5')
      await addAction(page, 'Create factory token', {
        Name: 'ushare',
        'Display name': 'Share',
        Symbol: 'SHARE',
        'Decimal places': '6',
      })
      const mint = await addAction(page, 'Mint factory tokens')
      await box(mint, 'Coin').selectOption({ label: 'Another token…' })
      await box(mint, 'Denom').fill(denom)
      await box(mint, 'Amount').fill('7000')
      const burn = await addAction(page, 'Burn factory tokens')
      await box(burn, 'Coin').selectOption({ label: 'Another token…' })
      await box(burn, 'Denom').fill(denom)
      await box(burn, 'Amount').fill('2000')
      await addAction(page, 'Update info', { Name: 'Renamed' })
      await button(page, 'Preview').click()
      await box(page, 'Vote in the same transaction').selectOption('yes')
      await submit(page)
      await page.getByText('Your vote: Yes').waitFor()
      await expect
        .poll(() => cardKeys(page))
        .toEqual(['spend', 'createDenom', 'mintDenom', 'burnDenom', 'updateInfo'])
      // The fork passes over the token factory's messages, and says so.
      await page.locator('[data-rehearsal="partial"]').first().waitFor()
      await clickUntilStatus(page, 'Execute', 'executed')
      await page
        .getByRole('region', { name: 'Execution' })
        .getByText(/^[0-9A-F]{64}$/)
        .first()
        .waitFor()

      expect(await queryAllBalances(rpc, payee)).toEqual([{ denom: 'inj', amount: `${(3n * INJ) / 2n}` }])
      expect(await queryAllBalances(rpc, core)).toContainEqual({ denom, amount: '5000' })
      expect(await queryDenomMetadata(rpc, denom)).toEqual({ denom, symbol: 'SHARE', decimals: 6 })
      // No fee was too low, and the vote went with the proposal.
      expect(wallet.signRequests).toHaveLength(3)
    })
  })
})
