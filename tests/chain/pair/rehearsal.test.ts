import { fromBase64, toBase64 } from '@cosmjs/encoding'
import { MsgDelegate } from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import { MsgUpdateAdmin } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { QueryParamsResponse } from 'cosmjs-types/ibc/applications/interchain_accounts/host/v1/query'
import { QueryChannelResponse } from 'cosmjs-types/ibc/core/channel/v1/query'
import { State } from 'cosmjs-types/ibc/core/channel/v1/channel'
import { describe, expect, test } from 'vitest'
import { findSurprises } from '../../../src/cli/review/findSurprises'
import { moduleAccounts } from '../../../src/core/names/moduleAccounts'
import { reviewDifferences } from '../../../src/core/review/differences'
import { lacksAnswer } from '../../../src/core/review/needsOverride'
import { runReview } from '../../../src/core/review/runReview'
import { instantiate } from '../../../src/devnet/seed/contracts'
import { bankSend, wasmExecute } from '../../../src/devnet/seed/messages'
import { msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { transact } from '../../../src/devnet/seed/signer'
import { createClient } from '../../../src/headless/createClient'
import { optionsFor, review, runnerAt } from '../../../src/headless/review'
import { reviewMarkdown } from '../../../src/headless/reviewMarkdown'
import { startFaultProxy } from '../../support/faultProxy'
import {
  FAR_DENOM,
  ibcTransfer,
  interchainExecute,
  polytoneExecute,
  protobufSend,
  testPair,
} from '../../support/pair/testPair'

const pair = await testPair()
const [dao, payee, tokenCode] = await Promise.all([
  pair.newDao(),
  pair.far.newAccount(),
  pair.far.codeId('cw20-base'),
])
const tokenOf = (holder: string) =>
  instantiate(payee, {
    ...{ codeId: tokenCode, label: 'Gem', admin: holder },
    msg: {
      ...{ name: 'Gem', symbol: 'GEM', decimals: 0, mint: { minter: holder } },
      initial_balances: [{ address: holder, amount: '100' }],
    },
  })
const [interchainToken, proxyToken] = [await tokenOf(dao.interchainAccount), await tokenOf(dao.proxy)]

const clientWith = (rpcUrl = pair.far.rpcUrl) =>
  createClient(pair.home.config, [{ ...pair.far.config, rpc: [rpcUrl] }])
const reviewOf = (msgs, client = clientWith(), sender = dao.core) => review(client, { sender, msgs })
const micro = (whole: number) => `${whole}000000`
const found = ({ warnings }) =>
  warnings.filter(({ severity }) => severity !== 'info').map(({ code, path }) => `${code} ${path.join('.')}`)
const gapsOf = ({ gaps }) => gaps.map(({ code }) => code)
const deltas = ({ abroad }) =>
  Object.fromEntries(abroad.runs[0].review.effects.balances.map(({ address, delta }) => [address, delta]))

const asAny = (codec, fields) => ({ typeUrl: codec.typeUrl, value: codec.encode(fields).finish() })
const byInterchain = (...messages) => interchainExecute(dao.core, pair.connections.home, messages)
const byPolytone = (...msgs) => polytoneExecute(pair.polytone.note, msgs)
const transfer = (to: string, whole = 5) =>
  ibcTransfer(pair.transferChannels.home, to, { denom: 'ucosm', amount: micro(whole) }, 365 * 86_400)

describe.each([
  ['an interchain account', dao.interchainAccount, dao.payByInterchain],
  ['a Polytone account', dao.proxy, dao.payByPolytone],
])('%s that holds 600 FAR', (_, account, payBy) => {
  const pay = (whole: number) => payBy(payee.address, micro(whole))

  test('makes an honest payment, which leads the summary', async () => {
    const result = await reviewOf([pay(5)])
    expect(result).toMatchObject({
      verdict: 'clear',
      warnings: [],
      abroad: { runs: [{ account, outcome: 'succeeds' }] },
    })
    expect(deltas(result)).toEqual({ [account]: '-5000000', [payee.address]: '5000000' })
    expect(reviewMarkdown(result)).toContain(`On Far wasmd: It pays 5 FAR to ${payee.address}.`)

    const paid = [{ address: account }, { address: payee.address, denom: FAR_DENOM, delta: '5000000' }]
    const contracts = [pair.polytone.note]
    expect(findSurprises(result, { balances: paid, contracts })).toEqual([])
    expect(findSurprises(result, { balances: paid.slice(0, 1), contracts })).toEqual([
      `The balance of ${payee.address} changes by 5000000 ufar`,
    ])
    expect(reviewDifferences(result, await reviewOf([pay(6)]))).toEqual([{ kind: 'effects' }])
  })

  test('is known to fail at 9,999, with the reason', async () => {
    const result = await reviewOf([pay(9999)])
    expect(result).toMatchObject({ verdict: 'risk', gaps: [] })
    expect(found(result)).toEqual(['remoteFails 0.0', 'exceedsTreasury 0.0'])
    expect(result.warnings[0].params.reason).toMatch(/600000000ufar is smaller than 9999000000ufar/)
    expect(reviewMarkdown(result)).toContain('A packet for Far wasmd would fail.')
  })

  test('carries its state from packet to packet, and undoes only the one that fails', async () => {
    const result = await reviewOf([pay(400), pay(400), pay(10)])
    expect(found(result)).toEqual(['remoteFails 1.0', 'exceedsTreasury 1.0', 'largeShare '])
    expect(deltas(result)[account]).toBe('-410000000')
  })

  test('is ours, so that a large transfer to it is no loss', async () => {
    const result = await reviewOf([transfer(account, 900)])
    expect(result.verdict).toBe('clear')
    expect(reviewMarkdown(result)).toContain('It moves 900 COSM to our own account on Far wasmd.')
  })

  test('is in a race where one list funds it and spends the funds', async () => {
    const { denom } = (await reviewOf([transfer(account)])).abroad.transfers[0].arrival.token
    const spending =
      account === dao.proxy
        ? byPolytone(bankSend(payee.address, micro(5), denom))
        : byInterchain(protobufSend(account, payee.address, [{ denom, amount: micro(5) }]))
    const result = await reviewOf([transfer(account), spending])
    expect([found(result), gapsOf(result)]).toEqual([['fundingRace 1.0'], ['remoteMessage']])
  })
})

test('handing over a remote contract is a risk, said once, and keeping it is none', async () => {
  const handTo = (admin: string) =>
    byPolytone({ wasm: { update_admin: { contract_addr: proxyToken, admin } } })
  const fields = { sender: dao.interchainAccount, contract: interchainToken, newAdmin: payee.address }
  const result = await reviewOf([handTo(payee.address), byInterchain(asAny(MsgUpdateAdmin, fields))])
  expect(found(result)).toEqual(['adminChange 0.0', 'adminChange 1.0'])
  expect(result.warnings[0].chain).toBe('Far wasmd')
  const keeping = wasmExecute(proxyToken, { update_minter: { new_minter: dao.proxy } })
  expect((await reviewOf([byPolytone(keeping)])).verdict).toBe('clear')
})

test("a contract's call through the voice is confirmed by the node, and accounted for", async () => {
  const allowance = { increase_allowance: { spender: payee.address, amount: '90' } }
  const payment = { transfer: { recipient: payee.address, amount: '1' } }
  const result = await reviewOf([
    byPolytone(wasmExecute(proxyToken, payment), wasmExecute(proxyToken, allowance)),
  ])
  expect(result.abroad.runs[0].review.rehearsal.status).toBe('confirmed')
  expect([result.verdict, found(result), result.gaps]).toEqual(['risk', ['cw20Allowance 0.1'], []])
})

test('a Polytone account is predicted before it exists', async () => {
  const sender = dao.member.address
  const opening = await reviewOf([byPolytone()], clientWith(), sender)
  expect(opening).toMatchObject({ verdict: 'clear', abroad: { runs: [{ outcome: 'succeeds' }] } })
  const { account } = opening.abroad.runs[0]
  const paying = [byPolytone(bankSend(payee.address, '1', FAR_DENOM))]
  expect((await reviewOf(paying, clientWith(), sender)).warnings[0].params.reason).toMatch(
    /insufficient funds/,
  )

  await pair.far.fund([account], [{ denom: FAR_DENOM, amount: '100' }])
  const funded = await reviewOf(paying, clientWith(), sender)
  expect([funded.verdict, deltas(funded)[account]]).toEqual(['clear', '-1'])

  const { execute } = byPolytone().wasm
  await pair.relay(
    await dao.member.client.execute(sender, pair.polytone.note, JSON.parse(atob(execute.msg)), 'auto'),
  )
  const asked = { remote_address: { local_address: sender } }
  expect(await pair.home.client.queryContractSmart(pair.polytone.note, asked)).toBe(account)
})

test('packets that a contract sends, and that no card states, are run too', async () => {
  const { member, proposalModule } = dao
  const id = await member.client.queryContractSmart(proposalModule, { next_proposal_id: {} })
  const msgs = [dao.payByInterchain(payee.address, micro(599)), dao.payByPolytone(payee.address, micro(601))]
  await transact(member, [msgPropose(member, dao, { msgs }), msgVote(member, dao, id, 'yes')])
  const executing = [wasmExecute(proposalModule, { execute: { proposal_id: id } })]
  expect(found(await reviewOf(executing, clientWith(), member.address))).toEqual(
    expect.arrayContaining(['largeShare 0', 'remoteFails 0']),
  )
})

test('what the fork cannot run for an interchain account is a gap, and is still held against its balance', async () => {
  const amount = { denom: FAR_DENOM, amount: micro(601) }
  const staking = { delegatorAddress: dao.interchainAccount, validatorAddress: 'farvaloper1', amount }
  const result = await reviewOf([byInterchain(asAny(MsgDelegate, staking))])
  expect([found(result), gapsOf(result)]).toEqual([['exceedsTreasury 0.0'], ['notRun']])
  expect(result.abroad.runs[0].outcome).toBe('unchecked')
})

test('a Polytone account may send everything home, but not to a stranger there', async () => {
  const sendTo = (to: string) =>
    reviewOf([
      byPolytone(
        ibcTransfer(pair.transferChannels.far, to, { denom: FAR_DENOM, amount: micro(600) }, 365 * 86_400),
      ),
    ])
  expect((await sendTo(dao.core)).verdict).toBe('clear')
  expect(found(await sendTo(dao.member.address))).toEqual(['largeShare 0.0'])
})

test("a transfer's recipient is looked up at the far end", async () => {
  const [module] = moduleAccounts('far').keys()
  const recipients = [
    payee.address,
    dao.member.address,
    module,
    proxyToken,
    pair.polytone.voice,
    pair.newFarAddress(),
  ]
  const result = await reviewOf(recipients.map((to) => transfer(to)))
  expect(found(result)).toEqual([
    'wrongPrefix 1',
    'blockedRecipient 2',
    'recipientIsToken 3',
    'contractRecipient 4',
    'unusedRecipient 5',
  ])
})

test('a transfer arrives as the token that was predicted, and another channel is pointed out', async () => {
  const { denom } = (await reviewOf([transfer(payee.address, 1)])).abroad.transfers[0].arrival.token
  await pair.relay(await dao.pass([transfer(payee.address, 1)]))
  expect(await pair.far.balance(payee.address, denom)).toBe(micro(1))

  const home = { ...pair.home.config, channels: [{ id: 'channel-99', name: pair.far.config.name }] }
  const result = await reviewOf([transfer(payee.address)], createClient(home, [pair.far.config]))
  expect(found(result)).toEqual(['unusualChannel 0'])
})

describe('the far chain', () => {
  const answering = async (path: string, codec, change) => {
    const rewrite = ({ params }, { result }) => {
      if (!params.path?.endsWith(path)) return undefined
      const answer = codec.decode(fromBase64(result.response.value))
      change(answer)
      return { result: { response: { ...result.response, value: toBase64(codec.encode(answer).finish()) } } }
    }
    return clientWith((await startFaultProxy(pair.far.rpcUrl, { rewrite })).url)
  }
  const payment = [dao.payByInterchain(payee.address, '5')]

  test('may not allow a message', async () => {
    const allowing = (types: string[]) =>
      answering('host.v1.Query/Params', QueryParamsResponse, ({ params }) => (params.allowMessages = types))
    expect(found(await reviewOf(payment, await allowing([MsgDelegate.typeUrl, '*'])))).toEqual([
      'messageNotAllowed 0.0',
    ])
    expect((await reviewOf(payment, await allowing(['/cosmos.bank.v1beta1.MsgSend']))).verdict).toBe('clear')
  })

  test('may have closed its end of the channel', async () => {
    const closed = await answering(
      'Query/Channel',
      QueryChannelResponse,
      ({ channel }) => (channel.state = State.STATE_CLOSED),
    )
    const result = await reviewOf(payment, closed)
    expect([found(result), result.abroad.runs[0].outcome]).toEqual([['channelClosed 0'], 'fails'])
  })

  test('is a named gap where its node is not named, is of another chain, or is down', async () => {
    const down = await startFaultProxy(pair.far.rpcUrl, { fault: () => 'dropBefore' })
    const clients = [createClient(pair.home.config), clientWith(pair.home.rpcUrl), clientWith(down.url)]
    const results = await Promise.all(clients.map((client) => reviewOf(payment, client)))
    expect(results.map(gapsOf)).toEqual(
      ['remoteNotNamed', 'remoteOtherChain', 'remoteDown'].map((code) => [code, 'remoteMessage']),
    )
    expect(findSurprises(results[0], {})).toEqual([expect.stringContaining('another chain is not known')])
    expect(results.map(lacksAnswer)).toEqual([false, false, false])
  })

  test('holds up nothing at home while its node is silent', async () => {
    let answer: (fault: undefined) => void
    const held = new Promise<undefined>((resolve) => (answer = resolve))
    const silent = await startFaultProxy(pair.far.rpcUrl, { fault: () => held })
    const client = clientWith(silent.url)
    const msgs = [bankSend(dao.member.address, micro(900), 'ucosm'), dao.payByPolytone(payee.address, '5')]
    const request = { ...(await runnerAt(client, dao.core)), msgs, stage: { name: 'draft' } }
    let shown
    const result = runReview(client, request, { ...optionsFor(client), onProgress: (one) => (shown = one) })

    await expect.poll(() => silent.requests.length).toBeGreaterThan(0)
    expect(shown).toMatchObject({ verdict: 'checking', simulation: { outcome: 'succeeds' } })
    expect([found(shown), shown.rehearsal.status]).toEqual([['largeShare 0'], 'partial'])
    answer(undefined)
    expect(await result).toMatchObject({ verdict: 'caution', gaps: [] })
  })

  test('is not asked about a payment at home', async () => {
    const watched = await startFaultProxy(pair.far.rpcUrl)
    const result = await reviewOf([bankSend(dao.member.address, '1', 'ucosm')], clientWith(watched.url))
    expect([result.verdict, result.abroad, watched.requests]).toEqual(['clear', undefined, []])
  })
})
