import { toBase64 } from '@cosmjs/encoding'
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import { describe, expect, test } from 'vitest'
import { lacksAnswer, needsOverride } from '../../../src/core/review/needsOverride'
import { changedFields } from '../../../src/core/review/changes/changedFields'
import {
  bankSend,
  createMembersDao,
  createToken,
  instantiate,
  toBinary,
  wasmExecute,
} from '../../support/testChain'
import { behindProxy } from '../client/setup'
import { chain, codes, enact, review, runnerOf } from './setup'

const [member, other] = await chain.newAccounts(2)
const payee = other.address
const closing = { close_proposal_on_execution_failure: true }
const members = [
  { addr: member.address, weight: 2 },
  { addr: payee, weight: 1 },
]
const dao = await createMembersDao(member, chain.codeIds, { members, proposal: closing })
const token = await createToken(member, chain.codeIds, { balances: [], owner: dao.core })
const runner = await runnerOf(dao.core)
const config = await chain.client.queryContractSmart(dao.proposalModule, { config: {} })

const pay = bankSend(payee, '5', 'ucosm')
const overspend = bankSend(payee, '1000000001', 'ucosm')
const pause = (core) => wasmExecute(core, { pause: { duration: { time: 3600 } } })
const configure = (fields) => wasmExecute(dao.proposalModule, { update_config: { ...config, ...fields } })
const isSimulation = ({ params }) => params?.path?.endsWith('/Simulate')

describe('simulation', () => {
  test('runs the list in order, so that what is minted can be spent', async () => {
    const mint = wasmExecute(token, { mint: { recipient: dao.core, amount: '9' } })
    const spend = wasmExecute(token, { transfer: { recipient: payee, amount: '9' } })

    const inOrder = await review(runner, [mint, spend])
    expect(inOrder.simulation.outcome).toBe('succeeds')
    expect(inOrder.effects.balances).toEqual([
      { address: payee, token: { type: 'cw20', denom: token }, delta: '9' },
    ])
    expect(codes(inOrder)).toEqual(['unverifiedToken'])

    const reversed = await review(runner, [pay, spend, mint])
    expect(reversed.simulation).toMatchObject({
      outcome: 'fails',
      position: 1,
      reason: expect.stringContaining('Cannot Sub'),
    })
    expect(codes(reversed)).toContain('exceedsTreasury')
  })

  test('warns that a failure would kill the proposal only where the module closes it', async () => {
    expect(codes(await review(runner, [overspend]))).toEqual(['executionKillsProposal', 'exceedsTreasury'])
    const lenient = await createMembersDao(member, chain.codeIds, {
      proposal: { close_proposal_on_execution_failure: false },
    })
    expect(codes(await review(await runnerOf(lenient.core), [overspend]))).toEqual(['exceedsTreasury'])
  })

  test('goes on after a message that pauses the DAO, as execution does, and then blames no message', async () => {
    const pausing = await createMembersDao(member, chain.codeIds, { proposal: closing })
    const before = await runnerOf(pausing.core)
    const msgs = [pause(pausing.core), pay]
    expect((await review(before, [...msgs, pay, overspend, pay])).simulation).toMatchObject({
      outcome: 'fails',
      position: 3,
      reason: expect.stringContaining('insufficient funds'),
    })
    expect((await review(before, msgs)).simulation.outcome).toBe('succeeds')
    expect((await enact(member, pausing, msgs)).status).toBe('executed')

    const paused = await review(await runnerOf(pausing.core), [pay])
    expect(paused.simulation).toEqual({ outcome: 'fails', reason: expect.stringMatching(/paused/i) })
    expect(codes(paused)).toEqual(['executionKillsProposal', 'samePayments'])
    expect((await enact(member, pausing, [pay])).status).toBe('execution_failed')
  })

  test('finds a variant that the DAO cannot parse before anything is signed', async () => {
    const unknown = { distribution: { withdraw_everything: {} } }
    const found = await review(runner, [pay, unknown])
    expect(found.simulation).toMatchObject({
      position: 1,
      reason: expect.stringContaining('unknown variant'),
    })
    expect(needsOverride(found, 'submit')).toBe(true)
  })

  test('is unchecked, and still warns, where the node is down or does not simulate', async () => {
    const msgs = [pay, { wasm: { clear_admin: { contract_addr: token } } }]
    const down = await behindProxy({ fault: () => 500 })
    const refusal = { result: { response: { code: 6, log: 'unknown query path: unknown request' } } }
    const unable = await behindProxy({ rewrite: (call) => (isSimulation(call) ? refusal : undefined) })

    for (const { rpc: through } of [down, unable]) {
      const result = await review(runner, msgs, { name: 'draft' }, through)
      expect(result.simulation.outcome).toBe('unchecked')
      expect(result.effects).toBeUndefined()
      expect(codes(result)).toEqual(['adminChange'])
      const harmless = await review(runner, [pay], { name: 'draft' }, through)
      expect(harmless.verdict).toBe('incomplete')
      expect(['submit', 'execute'].map((purpose) => needsOverride(harmless, purpose))).toEqual([false, true])
      expect(lacksAnswer(harmless)).toBe(through === down.rpc)
    }
  })

  test('runs as a wallet that has signed before, and refuses a message in another name', async () => {
    const wallet = { sender: member.address }
    const own = await review(wallet, [pay])
    expect(own.effects.balances.map(({ address, delta }) => [address, delta])).toEqual([
      [member.address, '-5'],
      [payee, '5'],
    ])
    expect((await review(wallet, [pay, bankSend(payee, '9'.repeat(20), 'ucosm')])).simulation.position).toBe(
      1,
    )

    const fields = { fromAddress: dao.core, toAddress: payee, amount: [{ denom: 'ucosm', amount: '5' }] }
    const value = toBase64(MsgSend.encode(fields).finish())
    const foreign = await review({ sender: payee }, [{ stargate: { type_url: MsgSend.typeUrl, value } }])
    expect(foreign.simulation).toMatchObject({ outcome: 'fails', position: 0 })
  })
})

describe('effects', () => {
  test('name the NFTs that move and the contracts that are made or migrated', async () => {
    const codeId = await chain.codeId('npm:cw721-base')
    const collection = await instantiate(member, {
      codeId,
      label: 'Art',
      msg: { name: 'Art', symbol: 'ART', minter: dao.core },
    })
    const groupCode = chain.codeIds['cw4-group']
    const tokenCode = chain.codeIds['cw20-base']
    const { effects } = await review(runner, [
      wasmExecute(collection, { mint: { token_id: '7', owner: dao.core } }),
      wasmExecute(collection, { transfer_nft: { token_id: '7', recipient: payee } }),
      {
        wasm: { instantiate: { code_id: groupCode, label: 'Group', funds: [], msg: toBinary({ members }) } },
      },
      { wasm: { migrate: { contract_addr: token, new_code_id: tokenCode, msg: toBinary({}) } } },
    ])
    expect(effects.nfts).toEqual([
      { collection, tokenId: '7', to: dao.core },
      { collection, tokenId: '7', from: dao.core, to: payee },
    ])
    expect(effects.contracts).toEqual([
      { kind: 'instantiate', address: expect.stringMatching(/^wasm1/), codeId: String(groupCode) },
      { kind: 'migrate', address: token, codeId: String(tokenCode) },
    ])
  })
})

describe('changes and warnings', () => {
  const fieldsOf = ({ changes }) => changes.map(({ before, after }) => changedFields(before, after))

  test('hold just the fields that change, each message starting from the one before', async () => {
    const period = { max_voting_period: { time: 604_800 } }
    const result = await review(runner, [configure(period), configure({ ...period, allow_revoting: true })])
    expect(fieldsOf(result)).toEqual([
      [{ path: ['max_voting_period'], before: config.max_voting_period, after: { time: 604_800 } }],
      [{ path: ['allow_revoting'], before: false, after: true }],
    ])
    expect(codes(result)).toEqual([])
  })

  test('compare an executed proposal with the state of its time, or say that the node has lost it', async () => {
    const item = (value) => wasmExecute(dao.core, { set_item: { key: 'motto', value } })
    await enact(member, dao, [item('first')])
    await enact(member, dao, [item('second')])
    const height = await chain.client.getHeight()
    await enact(member, dao, [item('third')])
    const search = await chain.client.searchTx(
      `wasm._contract_address='${dao.core}' AND wasm.action='execute_set_item'`,
    )
    const execution = search.findLast((tx) => tx.height <= height)
    const stage = { name: 'executed', execution }
    expect((await review(runner, [item('second')], stage)).rehearsal.now.actions[0].changes).toMatchObject([
      { name: 'items', parts: ['motto'], before: { text: '"first"' }, after: { text: '"second"' } },
    ])

    // Plugins' checks read these, whatever the page shows in their place.
    expect((await review(runner, [item('second')], stage)).changes).toMatchObject([
      { kind: 'item', before: { motto: 'first' }, after: { motto: 'second' }, basis: 'superseded' },
    ])

    const lost = {
      result: { response: { code: 18, log: 'failed to load state at height 1; version does not exist' } },
    }
    const pruned = await behindProxy({
      rewrite: ({ params }) => (params?.path && params.height ? lost : undefined),
    })
    expect(await review(runner, [item('second')], stage, pruned.rpc)).toMatchObject({
      baseline: null,
      rehearsal: { status: 'unavailable', cause: 'pruned' },
      verdict: 'incomplete',
    })
  })

  test('tell that nothing could pass again, from the live members and threshold', async () => {
    const needing = (count) => configure({ threshold: { absolute_count: { threshold: count } } })
    const remove = (...addresses) =>
      wasmExecute(dao.group, { update_members: { add: [], remove: addresses } })
    const tooHigh = await review(runner, [needing('4')])
    expect(tooHigh.simulation.outcome).toBe('succeeds')
    expect(tooHigh.warnings).toMatchObject([
      { code: 'governanceLockout', params: { needed: '4', total: '3' } },
    ])
    expect(codes(await review(runner, [needing('3')]))).toEqual([])
    expect(codes(await review(runner, [needing('3'), remove(payee)]))).toEqual(['governanceLockout'])
    expect(codes(await review(runner, [remove(payee, member.address)]))).toEqual(['governanceLockout'])
  })

  test('are said to be incomplete where the node simulates but leaves a question unanswered', async () => {
    const busy = { error: { code: -32603, message: 'Too many requests' } }
    const flaky = await behindProxy({
      rewrite: ({ params }) => (params?.path?.endsWith('ContractState') ? busy : undefined),
    })
    const removal = wasmExecute(dao.group, { update_members: { add: [], remove: [payee, member.address] } })
    const result = await review(runner, [removal], { name: 'draft' }, flaky.rpc)
    expect(result.simulation.outcome).toBe('succeeds')
    expect(result).toMatchObject({ verdict: 'incomplete', unanswered: true })
    expect(result.gaps.map(({ code }) => code)).toContain('members')
  })

  test('know a token contract among the recipients', async () => {
    expect(codes(await review(runner, [bankSend(token, '5', 'ucosm')]))).toEqual(['recipientIsToken'])
    expect(codes(await review(runner, [bankSend(dao.group, '5', 'ucosm')]))).toEqual(['recipientIsModule'])
  })
})
