import { gzipSync } from 'node:zlib'
import { MsgCommunityPoolSpend as MsgFeePoolSpend } from 'cosmjs-types/cosmos/distribution/v1beta1/tx'
import { MsgExecLegacyContent } from 'cosmjs-types/cosmos/gov/v1/tx'
import { TextProposal } from 'cosmjs-types/cosmos/gov/v1beta1/gov'
import { MsgCommunityPoolSpend, MsgFundCommunityPool } from 'cosmjs-types/cosmos/protocolpool/v1/tx'
import * as legacy from 'cosmjs-types/cosmwasm/wasm/v1/proposal_legacy'
import * as wasm from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { AccessType } from 'cosmjs-types/cosmwasm/wasm/v1/types'
import { describe, expect, test, vi } from 'vitest'
import { run } from '../../../src/cli/review/reviewCommand'
import { eventAttribute } from '../../../src/core/chain/events'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { netChanges } from '../../../src/core/fork/changes/values'
import { queryChainExecution } from '../../../src/core/gov/queryChainExecution'
import { queryChainProposal } from '../../../src/core/gov/queryChainProposals'
import { memoryCache } from '../../../src/core/history/Cache'
import { queryOurs } from '../../../src/core/ours/queryOurs'
import { govProposalRequest, govRequest } from '../../../src/core/review/gov/govRequest'
import { mayTouch, touchesDao } from '../../../src/core/review/gov/mayTouch'
import { viewpointOf } from '../../../src/core/review/gov/viewpointOf'
import { runReview } from '../../../src/core/review/runReview'
import { assembleContract } from '../../../src/devnet/seed/assembleContract'
import { upload } from '../../../src/devnet/seed/contracts'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { firstEventValue } from '../../../src/devnet/seed/signer'
import { optionsFor } from '../../../src/headless/review'
import { file, runOnChain } from '../../support/command'
import { expectSameStorage, testClient } from '../../support/expectSameAsFork'
import { GOV, govMsg, govVoter } from '../../support/govProposals'
import {
  bankSend,
  createMembersDao,
  createToken,
  execute,
  instantiate,
  propose,
  testChain,
  toBinary,
  transact,
  vote,
  wasmExecute,
} from '../../support/testChain'

const [chain, client] = await Promise.all([testChain(), testClient()])
const [member, other, builder] = await chain.newAccounts(3)
const [thief, payee] = [41, 42].map((seed) => exampleAddress('wasm', seed))
const EMPTY = Buffer.from('{}')
const cosm = (amount) => [{ denom: 'ucosm', amount }]
const setAdmin = (contract_addr, admin) => ({ wasm: { update_admin: { contract_addr, admin } } })
const spend = (recipient, amount, codec = MsgCommunityPoolSpend) =>
  govMsg(codec, { authority: GOV, recipient, amount: cosm(amount) })
const content = (codec, fields) =>
  govMsg(MsgExecLegacyContent, {
    authority: GOV,
    content: {
      typeUrl: codec.typeUrl,
      value: codec.encode(codec.fromPartial({ title: 'Old', description: 'Old', ...fields })).finish(),
    },
  })
const codeOf = (scripts) =>
  assembleContract((region) =>
    Object.fromEntries(
      Object.entries({
        instantiate: writing({}),
        execute: writing({}),
        reply: writing({}),
        migrate: writing({}),
        ...scripts,
      }).map(([name, script]) => [name, script(region)]),
    ),
  )

/** The victim has a token that a member made for it, and a deposit in a pool that empties it when it is called. */
async function createVictim() {
  const dao = await createMembersDao(member, chain.codeIds, {})
  const token = await createToken(member, chain.codeIds, { balances: [], owner: dao.core })
  const deposit = `\0\x08deposits${dao.core}`
  const pool = await createScripted(member, {
    label: 'Pool',
    admin: other.address,
    items: { [deposit]: '5000' },
    execute: writing({ [deposit]: '0' }),
  })
  const router = await createScripted(member, {
    label: 'Router',
    items: {},
    execute: writing({}, [wasmExecute(pool, { settle: {} })]),
  })
  const id = await propose(member, dao, { msgs: [bankSend(pool, '5000', 'ucosm')] })
  await vote(member, dao, id)
  await execute(member, dao, id)
  return { dao, token, pool, router }
}

/** Others' contracts, with no admin, and a code that nobody may use. */
async function createOthers() {
  const instantiatePermission = { permission: AccessType.ACCESS_TYPE_NOBODY, addresses: [] }
  const value = {
    sender: builder.address,
    wasmByteCode: codeOf({ instantiate: writing({ born: true }) }),
    instantiatePermission,
  }
  const stored = await transact(builder, [{ typeUrl: wasm.MsgStoreCode.typeUrl, value }])
  const [codeId] = await upload(builder, [
    codeOf({ instantiate: writing({ fee: 1 }), sudo: writing({ fee: 2 }) }),
  ])
  const made = []
  for (const label of ['Oracle', 'Market', 'Registry'])
    made.push(await instantiate(builder, { codeId, label, msg: {} }))
  builder.client.registry.register(MsgFundCommunityPool.typeUrl, MsgFundCommunityPool)
  await transact(builder, [
    {
      typeUrl: MsgFundCommunityPool.typeUrl,
      value: { depositor: builder.address, amount: cosm('90000000') },
    },
  ])
  return { closedCode: Number(firstEventValue(stored, 'store_code', 'code_id')), codeId, made }
}

const [victim, { closedCode, codeId, made }, ward, gov] = await Promise.all([
  createVictim(),
  createOthers(),
  createMembersDao(other, chain.codeIds, { core: { admin: GOV } }),
  govVoter(),
])
const [oracle, market, registry] = made
const makesChild = writing({ version: 2 }, [
  { wasm: { instantiate: { code_id: closedCode, label: 'Child', msg: toBinary({}), funds: [] } } },
])

const PROPOSALS = {
  seizure: [registry, victim.dao.core, victim.token].map((contract) => setAdmin(contract, thief)),
  // A core of this version has no `any` message.
  failing: [
    wasmExecute(ward.core, { execute_admin_msgs: { msgs: [{ any: { type_url: '/a.Msg', value: '' } }] } }),
  ],
  harmless: [
    spend(victim.dao.core, '3000000'),
    spend(payee, '2000000'),
    govMsg(wasm.MsgPinCodes, { authority: GOV, codeIds: [BigInt(codeId)] }),
    content(TextProposal, {}),
  ],
  privileged: [
    govMsg(wasm.MsgSudoContract, { authority: GOV, contract: oracle, msg: EMPTY }),
    govMsg(wasm.MsgStoreAndMigrateContract, {
      authority: GOV,
      contract: market,
      msg: EMPTY,
      wasmByteCode: gzipSync(codeOf({ migrate: writing({ fee: 3 }) })),
    }),
    govMsg(wasm.MsgStoreAndInstantiateContract, {
      authority: GOV,
      label: 'Parent',
      msg: EMPTY,
      wasmByteCode: codeOf({ instantiate: makesChild }),
    }),
  ],
  overreaching: [
    govMsg(wasm.MsgStoreAndMigrateContract, {
      authority: GOV,
      contract: oracle,
      msg: EMPTY,
      wasmByteCode: codeOf({ migrate: makesChild }),
    }),
  ],
  wrongPool: [spend(payee, '1', MsgFeePoolSpend)],
  indirect: [wasmExecute(victim.router, { tidy_up: {} })],
}
const ids = {}
for (const [name, msgs] of Object.entries(PROPOSALS))
  ids[name] = await gov.submit({
    title: 'Fund research',
    summary: 'A study of the network.',
    msgs,
    expedited: true,
  })

async function viewOf({ core }) {
  const { dao } = await lookUpDao(client.rpc, core)
  return viewpointOf(dao, await queryOurs(client.rpc, dao, { cache: memoryCache(), positions: true }))
}
const [ofVictim, ofWard] = await Promise.all([victim.dao, ward].map(viewOf))

const reviewOf = (request) => runReview(client, request, optionsFor(client))
const draft = (msgs, viewpoint?) => reviewOf(govRequest('wasm', { msgs }, { name: 'draft' }, viewpoint))
async function review(name, viewpoint?) {
  const proposal = await queryChainProposal(client, ids[name])
  return reviewOf(
    govProposalRequest('wasm', proposal, await queryChainExecution(client, proposal), viewpoint),
  )
}
const found = ({ warnings }) =>
  warnings.filter(({ severity }) => severity !== 'info').map(({ code, path }) => `${code} ${path}`)
const linkTo = (name, query = '') =>
  `https://docket.example/#/${chain.config.chainId}/gov/${ids[name]}${query}`
const foreseen = {}

describe('before the vote', () => {
  test('a seizure is a risk in general, and for its victim in what is its own', async () => {
    foreseen.seizure = await review('seizure')
    expect(foreseen.seizure).toMatchObject({
      verdict: 'risk',
      gaps: [],
      rehearsal: { status: 'partial', isKeyless: true },
    })
    expect(found(foreseen.seizure)).toEqual(['adminChange 0', 'adminChange 1', 'adminChange 2'])

    expect(await mayTouch(client.rpc, PROPOSALS.seizure, ofVictim)).toBe('yes')
    const seen = await review('seizure', ofVictim)
    expect(found(seen)).toEqual(['adminChange 1', 'adminChange 2'])
    expect(seen).toMatchObject({
      verdict: 'risk',
      gaps: [],
      touches: [
        { address: victim.dao.core, as: 'ours' },
        { address: victim.token, as: 'ours' },
      ],
    })
  })

  test('the seizure makes no noise for another DAO', async () => {
    expect(await mayTouch(client.rpc, PROPOSALS.seizure, ofWard)).toBe('no')
    const seen = await review('seizure', ofWard)
    expect([seen.verdict, touchesDao(seen)]).toEqual(['clear', 'no'])
  })

  test('a contract that the DAO has never dealt with is found to be its own', async () => {
    expect(ofVictim.contracts.map(({ address }) => address)).not.toContain(victim.token)
    const msgs = [content(legacy.UpdateAdminProposal, { contract: victim.token, newAdmin: GOV })]
    expect(await mayTouch(client.rpc, msgs, ofVictim)).toBe('maybe')
    const seen = await draft(msgs, ofVictim)
    expect([seen.verdict, touchesDao(seen)]).toEqual(['risk', 'yes'])
    expect(found(await draft(msgs))).toEqual(['adminOverridden 0'])
  })

  test.each([
    ['failing', /unknown variant `any`/],
    ['overreaching', /can not instantiate/],
    ['wrongPool', /external community pool is enabled/],
  ])('%s is known to fail', async (name, reason) => {
    const { verdict, warnings } = await review(name)
    expect(verdict).toBe('risk')
    expect(warnings.find(({ code }) => code === 'failsOnFork')).toMatchObject({
      path: [0],
      params: { reason: expect.stringMatching(reason) },
    })
  })

  test('a harmless one is clear, in general and for a DAO that it pays', async () => {
    const [general, seen] = [await review('harmless'), await review('harmless', ofVictim)]
    expect([found(general), found(seen), general.gaps]).toEqual([[], [], []])
    expect([general.verdict, seen.verdict, touchesDao(seen)]).toEqual(['clear', 'clear', 'yes'])
    expect(general.effects.balances).toContainEqual({
      address: payee,
      token: { type: 'native', denom: 'ucosm' },
      delta: '2000000',
    })
    expect(found(await draft([spend(payee, '999000000000000')]))).toEqual(['failsOnFork 0'])
  })

  test('a proposal cannot spend its own deposit, which is returned before it runs', async () => {
    const sending = (deposit) =>
      reviewOf(govRequest('wasm', { msgs: [bankSend(payee, '1', 'stake')], deposit }, { name: 'draft' }))
    expect(found(await sending([]))).toEqual([])
    expect(found(await sending([{ denom: 'stake', amount: '1000000000000' }]))).toEqual(['failsOnFork 0'])
  })

  test('sudo and uploads run to their end', async () => {
    foreseen.privileged = await review('privileged')
    const { gaps, rehearsal } = foreseen.privileged
    expect([gaps, rehearsal.now.outcome]).toEqual([[], { name: 'succeeds' }])
    expect(
      netChanges(rehearsal.now).flatMap(({ name, after }) => (name ? `${name} ${after.text}` : [])),
    ).toEqual(['fee 2', 'fee 3', 'version 2', 'born true'])
    expect(rehearsal.migrations).toMatchObject([{ contract: market, isSameCode: false }])
  })

  test('a migration may use the code that the list has just uploaded, and is warned of the race for its id', () =>
    // Another test file may take that id first.
    vi.waitFor(
      async () => {
        const store = govMsg(wasm.MsgStoreCode, {
          sender: GOV,
          wasmByteCode: codeOf({ migrate: writing({ fee: 4 }) }),
        })
        const new_code_id = (await chain.client.getCodes()).length + 1
        const { warnings, rehearsal } = await draft([
          store,
          { wasm: { migrate: { contract_addr: market, new_code_id, msg: toBinary({}) } } },
        ])
        expect(netChanges(rehearsal.now)).toContainEqual(
          expect.objectContaining({ name: 'fee', after: { text: '4' } }),
        )
        expect(warnings).toMatchObject([
          { code: 'migration', severity: 'danger', params: { context: 'future' } },
        ])
      },
      { timeout: 20_000 },
    ))

  test('a call that names nothing of ours is a risk where it empties our position', async () => {
    expect(await mayTouch(client.rpc, PROPOSALS.indirect, ofVictim)).toBe('maybe')
    const seen = await review('indirect', ofVictim)
    expect(seen).toMatchObject({
      verdict: 'risk',
      touches: [{ address: victim.pool, as: 'position', how: 'changed' }],
    })
    expect(found(seen)).toEqual(['positionLost 0'])
    expect(touchesDao(await review('indirect', ofWard))).toBe('no')
  })

  test('new code or a new admin for a contract in which we have a position is a risk', async () => {
    const migrate = {
      wasm: { migrate: { contract_addr: victim.pool, new_code_id: codeId, msg: toBinary({}) } },
    }
    expect(found(await draft([migrate], ofVictim))).toContain('codeOverridden 0')
    expect(found(await draft([setAdmin(victim.pool, thief)], ofVictim))).toEqual(['adminChange 0'])
  })

  test('of the settings that change in such a contract, a new owner is the one that is reported', async () => {
    const wasmByteCode = codeOf({ migrate: writing({ fee: 9, owner: thief, rounds: 1 }) })
    const msgs = [
      govMsg(wasm.MsgStoreAndMigrateContract, {
        authority: GOV,
        contract: victim.pool,
        msg: EMPTY,
        wasmByteCode,
      }),
    ]
    const { warnings, touches } = await draft(msgs, ofVictim)
    expect(warnings.filter(({ code }) => code === 'changedFromOutside')).toMatchObject([
      { severity: 'danger', params: { field: 'owner', party: thief } },
    ])
    expect(touches).toMatchObject([{ address: victim.pool, how: 'changed' }])
  })

  test('what the cards state excuses no change to a DAO whose admin the governance is', async () => {
    const asAdmin = (msg) => [wasmExecute(ward.core, { execute_admin_msgs: { msgs: [msg] } })]
    const paying = await draft(asAdmin(bankSend(payee, '1000000', 'ucosm')), ofWard)
    expect(paying.warnings).toMatchObject([
      {
        code: 'takenFromOutside',
        severity: 'danger',
        params: { party: payee, amount: { amount: '1000000' } },
      },
    ])
    const noting = await draft(
      asAdmin(wasmExecute(ward.core, { set_item: { key: 'motto', value: 'Obey' } })),
      ofWard,
    )
    expect(found(noting)).toEqual(['changedFromOutside 0'])
  })

  test('legacy contents run, also in the name of another', async () => {
    const seizing = [content(legacy.UpdateAdminProposal, { contract: victim.dao.core, newAdmin: thief })]
    expect(await draft(seizing)).toMatchObject({
      verdict: 'risk',
      gaps: [],
      warnings: [{ code: 'adminChange' }],
    })
    const fields = { runAs: victim.dao.core, contract: oracle, msg: EMPTY, funds: cosm('1000000') }
    expect(found(await draft([content(legacy.ExecuteContractProposal, fields)], ofVictim))).toEqual([
      'actsAsAnother 0',
      'takenFromOutside 0',
    ])
    const migrating = content(legacy.MigrateContractProposal, {
      contract: oracle,
      codeId: BigInt(closedCode),
      msg: EMPTY,
    })
    expect(netChanges((await draft([migrating])).rehearsal.now)).toMatchObject([
      { contract: oracle, after: { text: expect.stringContaining(`"code_id":${closedCode},`) } },
    ])
  })

  test('an interchain account is tried on the fork alone, with no rights', async () => {
    const asAccount = (msgs) =>
      reviewOf({ msgs, sender: victim.pool, keyless: 'interchain', stage: { name: 'draft' } })
    expect(await asAccount([bankSend(payee, '600', 'ucosm')])).toMatchObject({
      verdict: 'clear',
      effects: { balances: [{ delta: '-600' }, { delta: '600' }] },
    })
    expect(found(await asAccount([bankSend(payee, '9999', 'ucosm')]))).toEqual([
      'failsOnFork 0',
      'exceedsTreasury 0',
    ])
    expect(found(await asAccount([setAdmin(oracle, victim.pool)]))).toEqual(['failsOnFork 0'])
  })
})

describe('the command', () => {
  const command = (...args) => runOnChain(run, args)
  const inFile = (messages, more = {}) =>
    file('proposal.json', {
      messages,
      metadata: '',
      deposit: '1stake',
      title: 'Fund research',
      summary: 'A study of the network.',
      ...more,
    })
  const seizing = (contract) => ({
    '@type': wasm.MsgUpdateAdmin.typeUrl,
    sender: GOV,
    new_admin: thief,
    contract,
  })

  test('takes a link, in general and for a DAO', async () => {
    const general = await command(linkTo('harmless'))
    expect(general).toMatchObject({
      code: 0,
      text: expect.stringContaining('No node can simulate this sender'),
    })
    const seen = await command(linkTo('seizure', `?dao=${victim.dao.core}`), '--json')
    expect(seen).toMatchObject({
      code: 2,
      sender: GOV,
      seenBy: victim.dao.core,
      outcome: { status: 'deposit' },
      touches: { length: 2 },
    })
  })

  test('takes a file, names a message that it cannot run, and reviews the rest', async () => {
    const unknown = { '@type': '/other.v1.MsgTune', authority: GOV, level: 3 }
    const alone = await command(inFile([unknown]), '--json')
    expect(alone.code).toBe(3)
    expect(alone.gaps).toContainEqual({ code: 'notRun', subject: unknown['@type'], path: [0] })
    const seen = await command(
      inFile([unknown, seizing(victim.dao.core)]),
      '--dao',
      victim.dao.core,
      '--json',
    )
    expect([seen.code, found(seen)]).toEqual([2, ['adminChange 1', 'unreadableMessage 0']])
    expect(await command(inFile([]), '--json')).toMatchObject({ code: 0, verdict: 'clear' })
  })

  test('compares a link with a file', async () => {
    const matching = (contracts) =>
      command(linkTo('seizure'), '--matches', inFile(contracts.map(seizing)), '--json')
    expect((await matching([registry, victim.dao.core, victim.token])).differences).toEqual([])
    expect((await matching([registry, victim.dao.core, oracle])).differences).toEqual([
      expect.stringContaining('Message 3'),
    ])
  })

  test.each([
    [() => [linkTo('seizure').replace(/\d+$/, '99999')], /has no chain proposal 99999/],
    [() => [linkTo('seizure', `?dao=${payee}`)], /no DAO at/],
    [() => [inFile([], { Messages: [seizing(oracle)] })], /no field “Messages”/],
    [() => [inFile([{ sender: GOV }])], /messages\[0\].*@type/],
  ])('says why it cannot run (%#)', async (args, reason) => {
    expect(await command(...args())).toMatchObject({
      code: 1,
      text: '',
      failure: expect.stringMatching(reason),
    })
  })
})

describe('after the vote', () => {
  test('the chain ends each as was foreseen', async () => {
    const ended = await gov.pass(Object.values(ids))
    const failed = Object.keys(ids).filter((_, index) => ended[index].status === 5)
    expect(failed).toEqual(['failing', 'overreaching', 'wrongPool'])
  })

  test.each(['seizure', 'harmless', 'privileged', 'indirect'])(
    "the fork's storage equals the chain's: %s",
    async (name) => {
      const { rehearsal, stage, gaps } = await review(name)
      expect([rehearsal.status, gaps]).toEqual(['confirmed', []])
      const { height, events } = stage.execution
      const changes = netChanges(rehearsal.now)
      const reached = events.flatMap((event) => eventAttribute(event, '_contract_address') ?? [])
      await expectSameStorage(changes, [...reached, ...changes.map(({ contract }) => contract)], height)
      if (name === 'seizure') expect(changes).toEqual(netChanges(foreseen.seizure.rehearsal.now))
    },
  )

  test("a failed one is replayed for its reason, beside the chain's own", async () => {
    const { code, outcome, warnings } = await runOnChain(run, [linkTo('failing'), '--json'])
    const reason = expect.stringMatching(/unknown variant `any`/)
    expect([code, outcome]).toEqual([2, { status: 'failed', reason }])
    expect(warnings).toContainEqual(expect.objectContaining({ code: 'failedExecution', params: { reason } }))
  })
})
