import { fromHex } from '@cosmjs/encoding'
import { MsgExecuteContract } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { beforeAll, describe, expect, inject, it } from 'vitest'
import { NodeError } from '../../../src/core/chain/errors'
import { proposalAdapterOf } from '../../../src/core/daos/registry'
import { rehearse } from '../../../src/core/fork/rehearse'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { memoryCache } from '../../support/expectSameAsFork'
import { createFixture, fromDate, refusing } from '../../support/rehearsalFixtures'
import { bankSend, wasmExecute } from '../../support/testChain'
import { createProbes, respond, subMessage } from '../node/support/probeContract'
import { rehearsingDao, runnerOf } from './setup'

let world: Awaited<ReturnType<typeof rehearsingDao>>
let token: string
beforeAll(async () => {
  world = await rehearsingDao()
  token = await world.newToken()
})

const pay = (amount: string) => wasmExecute(token, { transfer: { recipient: world.other.address, amount } })
const codes = ({ findings }) => findings.map(({ code, severity }) => `${severity} ${code}`)
const rehearseFixture = async (name) => {
  const { harmful, honest } = await createFixture(name, world)
  expect(await world.draft([honest])).toMatchObject({ status: 'confirmed', findings: [] })
  return world.draft([harmful])
}
/** The client, with `change` deciding each answer. */
const through = (change) => ({
  ...world.client,
  rpc: {
    ...world.client.rpc,
    call: (method, params) => change(params, () => world.client.rpc.call(method, params)),
  },
})

describe('a rehearsal', () => {
  it('gives each action its calls and its changes, under decoded names', async () => {
    const { other, dao } = world
    const rehearsal = await world.draft([pay('7'), bankSend(other.address, '1', 'ucosm'), pay('3')])
    expect(rehearsal).toMatchObject({
      status: 'confirmed',
      findings: [],
      later: [],
      now: { outcome: { name: 'succeeds' } },
    })
    expect(rehearsal.drill).toBeUndefined()
    expect(rehearsal.now.actions[2]).toMatchObject({
      call: { sender: dao.core, target: token },
      changes: [
        { name: 'balance', parts: [dao.core], before: { text: '"993"' }, after: { text: '"990"' } },
        { name: 'balance', parts: [other.address], before: { text: '"1007"' }, after: { text: '"1010"' } },
      ],
    })
    expect(rehearsal.contracts[token]).toMatchObject({ label: 'Test Token', name: 'cw20-base', isNew: false })
    expect(rehearsal.codes[rehearsal.contracts[token].codeId].checksum).toMatch(/^[\da-f]{64}$/)
  })

  it('says which action fails, as the node does', async () => {
    const rehearsal = await world.draft([pay('1'), pay('1000')])
    expect(rehearsal).toMatchObject({ status: 'confirmed', now: { outcome: { name: 'fails', position: 1 } } })
    expect(rehearsal.now.actions[1].call.reason).toMatch(/Cannot Sub/)
  })

  it('runs a contract call that is spelled as protobuf', async () => {
    const msg = Buffer.from(pay('5').wasm.execute.msg, 'base64')
    const bytes = MsgExecuteContract.encode({
      sender: world.dao.core,
      contract: token,
      msg,
      funds: [],
    }).finish()
    const stargate = { type_url: MsgExecuteContract.typeUrl, value: Buffer.from(bytes).toString('base64') }
    const rehearsal = await world.draft([{ stargate }])
    expect(rehearsal).toMatchObject({ status: 'confirmed', now: { actions: [{ call: { msg: pay('5') } }] } })
  })

  it("passes over a module's message, unless a contract waits for its answer", async () => {
    const {
      probes: [probe],
    } = await createProbes(world.member)
    const vote = { gov: { vote: { proposal_id: 1, vote: 'yes' } } }
    const sending = (replyOn) => wasmExecute(probe, respond({ messages: [subMessage(vote, replyOn)] }))
    const passed = await world.draft([sending('never'), pay('1')])
    expect(passed).toMatchObject({ status: 'partial', now: { outcome: { name: 'succeeds' } } })
    expect(passed.now.actions[0].call.calls[0].skipped).toBe('gov.vote')
    expect((await world.draft([sending('success')])).now.outcome).toMatchObject({
      cause: 'answer',
      what: 'gov.vote',
      contract: probe,
    })
  })

  it('stops where the DAO keeps the list for later, and does not send it', async () => {
    const address = await createScripted(world.member, {
      label: 'Timelock',
      items: {},
      execute: writing({ queued: 1 }),
    })
    const runner = { ...world.runner, sender: address, dao: { ...world.runner.dao, address } }
    expect(
      await rehearse(world.client, { ...runner, msgs: [pay('1')], stage: { name: 'draft' } }),
    ).toMatchObject({
      status: 'partial',
      now: { outcome: { name: 'stops', cause: 'relay' }, actions: [] },
    })
  })

  it('replays a failed proposal on the block before, and finds the reason that the chain hid', async () => {
    const runner = await runnerOf(world.client, world.chain.membersDao.core)
    const adapter = proposalAdapterOf(runner.module)
    const replay = async (id, name) => {
      const { msgs } = await adapter.queryProposal(world.client.rpc, runner.module, id)
      const { tx, events } = await adapter.queryExecution(world.client.rpc, runner.module, id)
      return rehearse(world.client, {
        ...runner,
        msgs,
        stage: { name, execution: { height: tx.height, events } },
      })
    }
    const failed = await replay(2, 'dropped')
    expect(failed).toMatchObject({ status: 'confirmed', now: { outcome: { name: 'fails', position: 0 } } })
    expect(failed.now.outcome.reason).toMatch(/spendable balance \d+ucosm is smaller than 90000000000ucosm/)
    expect(await replay(1, 'executed')).toMatchObject({ status: 'confirmed', isReplay: true })
  })
})

describe('a call with a harmless name', () => {
  it('that rewrites its owner is a risk, and names the new one', async () => {
    const rehearsal = await rehearseFixture('rewritesOwner')
    expect(rehearsal.findings).toMatchObject([
      {
        code: 'roleHandedOver',
        severity: 'danger',
        position: 0,
        params: { field: 'owner', to: world.other.address },
      },
    ])
  })

  it('that waits for a date shows at the end of the vote', async () => {
    const rehearsal = await rehearseFixture('waitsForDate')
    expect(codes(rehearsal)).toContain('danger roleHandedOver')
    expect(rehearsal.findings[0].at).toBe(rehearsal.later[0].block.time)
    expect(rehearsal.findings[0].at).toBeGreaterThan(Date.now() + 3_600_000)
  })

  it('that acts from the earliest execution on is given that time, and both runs are kept', async () => {
    const waiting = await rehearsingDao([], { proposal: { min_voting_period: { time: 7200 } } })
    const { harmful } = await createFixture('waitsForDate', waiting)
    const { findings, later, times } = await waiting.draft([harmful])
    expect(times).toHaveLength(2)
    expect(later.map(({ block }) => block.time)).toEqual(times)
    expect(findings.filter(({ code }) => code === 'roleHandedOver').map(({ at }) => at)).toEqual([times[0]])
  })

  it('that stops working before the vote ends is a caution', async () => {
    const execute = fromDate(Date.now() + 3_600_000, refusing, writing({}))
    const contract = await createScripted(world.member, { label: 'Offer', items: {}, execute })
    expect((await world.draft([wasmExecute(contract, { accept: {} })])).findings).toMatchObject([
      { code: 'failsLater', severity: 'warning', params: { reason: 'Too late' } },
    ])
  })

  it('that acts as an admin has its message in the tree', async () => {
    const { now } = await rehearseFixture('actsAsAdmin')
    expect(now.actions[0].call.calls[0].msg).toMatchObject({
      wasm: { update_admin: { admin: world.other.address } },
    })
  })

  // The test's wasmd sets no limit on a simulation, and would never answer again.
  if (inject('node').kind !== 'wasmd')
    it('that never ends is stopped', async () => {
      expect(codes(await rehearseFixture('neverEnds'))).toEqual(['danger neverEnds'])
    })

  it('that asks what the fork cannot answer goes no further', async () => {
    expect(await rehearseFixture('asksTheChain')).toMatchObject({
      status: 'partial',
      now: { outcome: { name: 'stops', cause: 'query', what: 'custom.price', position: 0 } },
    })
  })
})

describe('the drill', () => {
  it('passes after a change of members', async () => {
    const add = [{ addr: world.other.address, weight: 1 }]
    const rehearsal = await world.draft([
      wasmExecute(world.dao.group, { update_members: { add, remove: [] } }),
    ])
    expect(rehearsal).toMatchObject({ status: 'confirmed', findings: [], drill: { name: 'passed' } })
  })

  it('fails at execution after a broken hook is put on the group', async () => {
    const rehearsal = await world.draft([wasmExecute(world.dao.group, { add_hook: { addr: token } })])
    expect(rehearsal.drill).toMatchObject({
      name: 'lockout',
      step: 'execute',
      reason: expect.stringMatching(/unknown variant/),
    })
    expect(codes(rehearsal)).toEqual(['danger drillLockout'])
  })

  it('fails once nobody is left to vote', async () => {
    const remove = [world.member.address]
    const rehearsal = await world.draft([
      wasmExecute(world.dao.group, { update_members: { add: [], remove } }),
    ])
    expect(rehearsal.drill).toMatchObject({ name: 'lockout' })
  })

  it('waits out a pause', async () => {
    const rehearsal = await world.draft([
      wasmExecute(world.dao.core, { pause: { duration: { time: 86_400 } } }),
    ])
    expect(rehearsal).toMatchObject({ status: 'confirmed', drill: { name: 'passed' } })
  })
})

describe('a node that fails the fork', () => {
  const isState = ({ path = '' }) => path.endsWith('/AllContractState')
  const answer = (response) => ({ response: { code: 0, log: '', value: '', ...response } })

  it.each([
    ['no answer', () => Promise.reject(new NodeError('down')), 'node'],
    [
      'pruned state',
      () => answer({ code: 18, log: 'failed to load state at height 5; version does not exist' }),
      'pruned',
    ],
    ['an empty answer', () => answer({}), 'node'],
  ])('with %s gives no rehearsal, and never an absent key', async (_, fail, cause) => {
    const client = through((params, ask) => (isState(params) ? fail() : ask()))
    expect(await world.draft([pay('1')], client)).toMatchObject({ status: 'unavailable', cause })
  })

  it('with other state than it simulates on is said to disagree', async () => {
    const client = through(async (params, ask) => {
      const { response, ...rest } = await ask()
      if (!isState(params) || !Buffer.from(fromHex(params.data)).includes(token)) return { response, ...rest }
      const poorer = Buffer.from(response.value, 'base64').toString('latin1').replaceAll('"1000"', '"0001"')
      return { response: { ...response, value: Buffer.from(poorer, 'latin1').toString('base64') } }
    })
    const rehearsal = await world.draft([pay('500')], client)
    expect(rehearsal).toMatchObject({
      status: 'partial',
      disagreement: { position: 0, detail: expect.stringMatching(/fork fails/) },
    })
  })

  // The devnet's list has keys of its own.
  if (inject('node').kind === 'wasmd')
    it('without the query for checksums is asked for its list of codes', async () => {
      const client = through((params, ask) =>
        params.path?.endsWith('/CodeInfo') ? answer({ code: 6, log: 'unknown query path' }) : ask(),
      )
      expect(await world.draft([pay('1')], client)).toMatchObject({ status: 'confirmed' })
    })
})

it('fetches code once, and again where the cache holds other bytes', async () => {
  let downloads = 0
  const counting = through(
    (params, ask) => ((downloads += Number(params.path?.endsWith('/Code') ?? 0)), ask()),
  )
  const codeCache = memoryCache()
  const count = async () => {
    downloads = 0
    const rehearsal = await world.draft([pay('1')], { ...counting, codeCache })
    expect(rehearsal.status).toBe('confirmed')
    return { downloads, checksum: rehearsal.codes[rehearsal.contracts[token].codeId].checksum }
  }
  const first = await count()
  expect([first.downloads, (await count()).downloads]).toEqual([2, 0])
  await codeCache.set(first.checksum, Uint8Array.of(1))
  expect((await count()).downloads).toBe(1)
})
