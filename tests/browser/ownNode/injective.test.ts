import { fromBech32 } from '@cosmjs/encoding'
import { MsgStoreCode } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { run as doctor } from '../../../src/cli/doctor/doctorCommand'
import { queryAllBalances, queryDenomMetadata } from '../../../src/core/chain/bank'
import { eventAttribute } from '../../../src/core/chain/events'
import { parseGasPrice } from '../../../src/core/chain/gasPrice'
import { queryGasPrice } from '../../../src/core/chain/queryGasPrice'
import { sendTransaction } from '../../../src/core/chain/sendTransaction'
import { queryContractInfo, queryContractRaw } from '../../../src/core/chain/wasm'
import { netChanges, valueOf } from '../../../src/core/fork/changes/values'
import { tryListedCode } from '../../../src/core/fork/code/tryListedCode'
import { rehearse } from '../../../src/core/fork/rehearse'
import { bankSend, toBinary, wasmExecute } from '../../../src/devnet/seed/messages'
import { describeInBrowser, openApp } from '../../support/browser'
import { runWithChain } from '../../support/command'
import { ethereumSigner } from '../../support/ethereumSigner'
import { createFakeWallet } from '../../support/fakeWallet'
import { factoryMsg, minterCode } from '../../support/injective/minter'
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
    expect([rehearsal.status, rehearsal.disagreement]).toEqual(['confirmed', undefined])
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

  const draft = (msgs) => rehearse(node, { msgs, sender: node.account.address, stage: { name: 'draft' } })

  /** Sends one message, and gives an attribute of its event of this type. */
  async function send(msg, type: string, key: string) {
    const outcome = await sendTransaction({ ...node, messages: [msg] })
    expect(outcome).toMatchObject({ state: 'succeeded' })
    return eventAttribute(
      outcome.tx.events.find((event) => event.type === type),
      key,
    )
  }

  async function store(wasmByteCode: Uint8Array) {
    const bytes = MsgStoreCode.encode({ sender: node.account.address, wasmByteCode }).finish()
    const stargate = { type_url: MsgStoreCode.typeUrl, value: Buffer.from(bytes).toString('base64') }
    const id = await send({ stargate }, 'cosmwasm.wasm.v1.EventCodeStored', 'code_id')
    return Number(id.replaceAll('"', ''))
  }

  test('a contract makes a denom, awaits the reply, mints and asks for the supply, on the fork as on the node', async () => {
    const { rpc, account } = node
    // The code must hold the contract's own address, so it is put in by a migration.
    const instantiate = {
      code_id: await store(minterCode('')),
      admin: account.address,
      label: 'Minter',
      msg: toBinary({}),
      funds: [],
    }
    const minter = await send({ wasm: { instantiate } }, 'instantiate', '_contract_address')
    const migrate = { contract_addr: minter, new_code_id: await store(minterCode(minter)), msg: toBinary({}) }
    await send({ wasm: { migrate } }, 'migrate', 'code_id')

    expect(await draft([wasmExecute(minter, { issue: {} })])).toMatchObject({
      status: 'confirmed',
      now: { outcome: { name: 'fails', reason: expect.stringMatching(/0inj is smaller than/) } },
    })
    const issue = wasmExecute(minter, { issue: {} }, [{ denom: 'inj', amount: `${10n * INJ}` }])
    const { status, disagreement, now } = await draft([issue])
    expect([status, disagreement, now.outcome]).toEqual(['confirmed', undefined, { name: 'succeeds' }])
    const { made, ...heard } = Object.fromEntries(
      netChanges(now).map(({ name, after }) => [name, valueOf(after)]),
    )
    expect(JSON.parse(atob(heard.supply.ok.ok)).amount.amount).toBe('7000')

    await send(issue, 'execute', '_contract_address')
    const stored = async (key) => JSON.parse(Buffer.from(await queryContractRaw(rpc, minter, key)).toString())
    expect(made.result).toEqual((await stored('made')).result)
    for (const key of ['supply', 'balance', 'metadata']) {
      expect(atob(heard[key].ok.ok)).toBe(atob((await stored(key)).ok.ok))
    }
  })

  test('the fork mints, burns and changes the admin of an existing denom as the node does', async () => {
    const { address } = node.account
    const heir = ethereumSigner('an heir', 'inj').address
    const coin = (amount) => ({ 1: `factory/${address}/uold`, 2: amount })
    const create = factoryMsg('MsgCreateDenom', { 1: address, 2: 'uold' })
    await send(create, 'message', 'sender')
    const mint = (to?: string) => factoryMsg('MsgMint', { 1: address, 2: coin('9'), 3: to })
    const burn = (amount) => factoryMsg('MsgBurn', { 1: address, 2: coin(amount) })
    const handOver = factoryMsg('MsgChangeAdmin', { 1: address, 2: coin('')[1], 3: heir })

    for (const [msgs, outcome] of [
      [[mint(), mint(heir), burn('4'), handOver, burn('5')], { name: 'succeeds' }],
      [[mint(), mint(heir), burn('10')], { name: 'fails', position: 2 }],
      [[handOver, mint()], { name: 'fails', position: 1 }],
      [[create], { name: 'fails', position: 0 }],
    ]) {
      const { status, disagreement, findings, now } = await draft(msgs)
      expect({ status, disagreement, findings }).toEqual({ status: 'confirmed', findings: [] })
      expect(now.outcome).toMatchObject(outcome)
    }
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
      // The fork runs the token factory's messages too.
      await page.locator('[data-rehearsal="confirmed"]').first().waitFor()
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

      const report = await runWithChain(doctor, [core], chain)
      expect(report.code).toBe(0)
      for (const ability of ['Index', 'Search by a range of heights', 'Simulation', 'Batches'])
        expect(report.text).toContain(`- ${ability}: yes`)
      expect(report.text).toContain(`at ${core}: recognised`)
      expect(report.text).toMatch(
        /A1 \(executed\).*\n.*spend, createDenom.*\n(.*\n)?.*Rehearsal: (confirmed|partial)/,
      )
    })
  })
})
