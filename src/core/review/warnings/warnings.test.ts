import { toBase64, toBech32, fromBech32, toUtf8 } from '@cosmjs/encoding'
import { GenericAuthorization } from 'cosmjs-types/cosmos/authz/v1beta1/authz'
import { MsgExec, MsgGrant, MsgRevoke } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import { MsgGrantAllowance, MsgRevokeAllowance } from 'cosmjs-types/cosmos/feegrant/v1beta1/tx'
import { MsgExecuteContract, MsgUpdateAdmin } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx'
import i18next from 'i18next'
import { describe, expect, test, vi } from 'vitest'
import { exampleAddress } from '../../cosmos/address'
import { toBase64Json } from '../../cosmos/base64Json'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { packAny } from '../../cosmos/protobuf/packAny'
import { startI18n } from '../../../ui/i18n'
import { readFacts } from '../runReview'
import { MAX_STEP_DEPTH } from '../steps/readSteps'
import { BUILT_IN_CHECKS, findWarnings } from './findWarnings'
import { registerWarningChecks } from './registry'

startI18n()

const [DAO, MODULE, GROUP, TOKEN, OTHER] = [1, 2, 3, 4, 5].map((seed) =>
  exampleAddress('wasm', seed, 'contract'),
)
const [ALICE, BOB, STRANGER] = [6, 7, 8].map((seed) => exampleAddress('wasm', seed))
const NOW = 1_800_000_000_000
const DAY = 86_400_000
const COSM = { type: 'native', denom: 'ucosm', symbol: 'COSM', decimals: 6, verified: true }
const CONFIG = {
  dao: DAO,
  threshold: { absolute_percentage: { percentage: { majority: {} } } },
  max_voting_period: { time: 7 * 86_400 },
  veto: { vetoer: BOB, timelock_duration: { time: 86_400 } },
}
const WEIGHTS = { [ALICE]: '1', [BOB]: '1' }
const GOVERNANCE = {
  group: { address: GROUP, weights: WEIGHTS },
  totalPower: '2',
  modules: [{ address: MODULE, config: CONFIG }],
}

/** The warnings for `msgs` in a DAO of two that holds 1,000 base units, with `known` laid over its facts. */
async function warningsOf({ msgs, ...known }) {
  const module = { address: MODULE }
  const dao = { address: DAO, votingModule: { address: OTHER }, proposalModules: [module] }
  const facts = await readFacts(
    { daos: [], assets: [COSM] },
    { msgs, sender: DAO, dao, module, stage: { name: 'draft' } },
  )
  return findWarnings(
    {
      ...facts,
      block: { height: 100, time: NOW },
      governance: GOVERNANCE,
      tokens: new Map([['ucosm', { token: COSM, held: '1000' }]]),
      knownAddresses: [...facts.knownAddresses, ALICE, BOB],
      tokenContracts: [TOKEN],
      ...known,
    },
    i18next.t,
  )
}

const one = (msg, known = {}) => ({ msgs: [msg], ...known })
const call = (contract, msg, known?) => one(executeMsg(contract, msg), known)
const send = (to, amount = '1') => ({
  bank: { send: { to_address: to, amount: [{ denom: 'ucosm', amount }] } },
})
const any = (codec, fields) => ({
  typeUrl: codec.typeUrl,
  value: codec.encode(codec.fromPartial(fields)).finish(),
})
const stargate = (codec, fields) => ({
  stargate: { type_url: codec.typeUrl, value: toBase64(any(codec, fields).value) },
})
const setAdmin = (admin) => ({ wasm: { update_admin: { contract_addr: TOKEN, admin } } })
const ownTo = (new_owner) => call(OTHER, { update_ownership: { transfer_ownership: { new_owner } } })
const changing = (contract, kind, before, after) => ({
  changes: [{ position: 0, contract, kind, before, after }],
})
const configure = (fields) =>
  call(
    MODULE,
    { update_config: { ...CONFIG, ...fields } },
    changing(MODULE, 'config', CONFIG, { ...CONFIG, ...fields }),
  )
const seat = (weights) => call(GROUP, { update_members: {} }, changing(GROUP, 'members', WEIGHTS, weights))
const needing = (count) => configure({ threshold: { absolute_count: { threshold: count } } })
const nanos = (days) => `${NOW + days * DAY}000000`
const ibc = (days, known?) => one({ ibc: { transfer: { timeout: { timestamp: nanos(days) } } } }, known)
const withToken = (symbol, verified) =>
  call(
    TOKEN,
    { transfer: { recipient: ALICE, amount: '1' } },
    {
      tokens: new Map([
        [TOKEN, { token: { type: 'cw20', denom: TOKEN, symbol, decimals: 0, verified }, held: '99' }],
      ]),
    },
  )
const mint = (amount) =>
  call(
    TOKEN,
    { mint: { recipient: STRANGER, amount } },
    {
      governance: {
        ...GOVERNANCE,
        group: undefined,
        totalPower: '100',
        powerToken: { type: 'cw20', denom: TOKEN },
      },
    },
  )
const fails = { simulation: { outcome: 'fails', reason: 'no' } }
const lookalike = toBech32('wasm', fromBech32(ALICE, 90).data.with(10, 0))
const parties = { granter: DAO, grantee: STRANGER }
const authorization = any(GenericAuthorization, { msg: '/cosmos.bank.v1beta1.MsgSend' })
const voting = { stage: { name: 'voting', ends: { at_time: nanos(2) }, timelock: { time: 86_400 } } }

/** Each code, with a case that raises it and a harmless twin that raises nothing. */
const CASES = [
  ['adminChange', one(setAdmin(STRANGER)), one(setAdmin(DAO))],
  ['adminChange', one({ wasm: { clear_admin: { contract_addr: TOKEN } } }), one(setAdmin(DAO.toUpperCase()))],
  ['adminChange', call(DAO, { nominate_admin: { admin: STRANGER } }), call(DAO, { nominate_admin: {} })],
  [
    'adminChange',
    call(GROUP, { update_admin: { admin: null } }),
    call(GROUP, { update_admin: { admin: DAO } }),
  ],
  ['ownershipChange', ownTo(STRANGER), ownTo(DAO)],
  [
    'ownershipChange',
    call(OTHER, { update_ownership: 'renounce_ownership' }),
    call(OTHER, { update_ownership: 'accept_ownership' }),
  ],
  [
    'ownershipChange',
    call(OTHER, { update_config: { owner: STRANGER } }),
    call(OTHER, { update_config: { owner: DAO } }),
  ],
  [
    'ownershipChange',
    call(OTHER, { update_config: {} }, changing(OTHER, 'config', { owner: DAO }, {})),
    call(OTHER, { update_config: {} }, changing(OTHER, 'config', { owner: DAO }, { owner: DAO })),
  ],
  [
    'ownershipChange',
    call(OTHER, { update_config: { config: { owner: DAO } } }, changing(OTHER, 'config', { owner: BOB }, {})),
    call(OTHER, { update_config: {} }, changing(OTHER, 'config', { owner: null }, {})),
  ],
  [
    'minterChange',
    call(TOKEN, { update_minter: { new_minter: STRANGER } }),
    call(TOKEN, { update_minter: { new_minter: DAO } }),
  ],
  [
    'migration',
    one({ wasm: { migrate: { contract_addr: DAO, new_code_id: 9, msg: 'e30=' } } }),
    one({ wasm: { instantiate: { code_id: 9, msg: 'e30=' } } }),
  ],
  [
    'votingModuleChange',
    call(DAO, { update_voting_module: { module: {} } }),
    call(DAO, { set_item: { key: 'update_voting_module' } }),
  ],
  [
    'proposalModuleChange',
    call(DAO, { update_proposal_modules: { to_add: [{}], to_disable: [] } }),
    call(DAO, { update_proposal_modules: { to_add: [], to_disable: [] } }),
  ],
  ['moduleDaoChange', configure({ dao: OTHER }), configure({ allow_revoting: true })],
  [
    'moduleDaoChange',
    call(MODULE, { update_config: { dao: OTHER } }),
    call(MODULE, { update_config: { dao: DAO } }),
  ],
  ['vetoerChange', configure({ veto: { vetoer: STRANGER } }), configure({ veto: { vetoer: BOB } })],
  [
    'authzGrant',
    one(stargate(MsgGrant, { ...parties, grant: { authorization } })),
    one(stargate(MsgRevoke, parties)),
  ],
  ['feeGrant', one(stargate(MsgGrantAllowance, parties)), one(stargate(MsgRevokeAllowance, parties))],
  [
    'cw20Allowance',
    call(TOKEN, { increase_allowance: { spender: BOB } }),
    call(TOKEN, { decrease_allowance: { spender: BOB } }),
  ],
  [
    'nftApproval',
    call(OTHER, { approve_all: { operator: BOB } }),
    call(OTHER, { revoke_all: { operator: BOB } }),
  ],
  [
    'rewardsRedirected',
    ...[BOB, DAO].map((address) => one({ distribution: { set_withdraw_address: { address } } })),
  ],
  ['governanceLockout', needing('3'), needing('2')],
  ['governanceLockout', seat({}), seat({ [ALICE]: '1', [STRANGER]: '1' })],
  [
    'governanceLockout',
    configure({ max_voting_period: { height: 0 } }),
    configure({ max_voting_period: { height: 100 } }),
  ],
  ['singleController', seat({ ...WEIGHTS, [STRANGER]: '3' }), seat({ ...WEIGHTS, [STRANGER]: '2' })],
  ['singleController', needing('1'), needing('2')],
  ['singleController', mint('101'), mint('100')],
  ['pausesDao', call(DAO, { pause: {} }), call(OTHER, { pause: {} })],
  [
    'exceedsTreasury',
    { msgs: [send(BOB, '600'), send(BOB, '401')] },
    { msgs: [send(BOB, '60'), send(BOB, '41')] },
  ],
  ['largeShare', one(send(BOB, '250')), one(send(BOB, '249'))],
  [
    'largeShare',
    call(OTHER, { pull: {} }, { effects: { balances: [{ address: DAO, token: COSM, delta: '-900' }] } }),
    one({ staking: { delegate: { amount: { denom: 'ucosm', amount: '900' } } } }),
  ],
  ['lookalikeRecipient', one(send(lookalike)), { msgs: [send(ALICE), send(STRANGER)] }],
  [
    'recipientIsToken',
    one(send(TOKEN)),
    one(executeMsg(TOKEN, { buy: {} }, [{ denom: 'ucosm', amount: '1' }])),
  ],
  [
    'recipientIsToken',
    ...[OTHER, BOB].map((recipient) => call(OTHER, { transfer: { recipient, amount: '1' } })),
  ],
  ['unverifiedToken', withToken('GEM', false), withToken('GEM', true)],
  ['imitatedToken', withToken('co\u200bsm', false), withToken('COSM', true)],
  ['timeoutPassed', ibc(-1), ibc(-1, { stage: { name: 'executed' } })],
  [
    'timeoutPassed',
    ...[nanos(-1), '0'].map((time) => one(stargate(MsgTransfer, { timeoutTimestamp: BigInt(time) }))),
  ],
  ['timeoutNear', ibc(7.5), ibc(8.5)],
  ['timeoutNear', ibc(2.5, voting), ibc(3.5, voting)],
  ['timeoutNear', ...[1 / 32, 1].map((days) => ibc(days, { stage: { name: 'passed' } }))],
  [
    'unreadableMessage',
    one({ stargate: { type_url: '/unknown.Msg', value: 'AA==' } }),
    one(stargate(MsgRevoke, parties)),
  ],
  [
    'unreadableMessage',
    ...['bm90IEpTT04=', 'e30='].map((msg) => call(TOKEN, { send: { contract: OTHER, msg } })),
  ],
  ['checksIncomplete', one(send(BOB), { unanswered: true }), one(send(BOB), { unanswered: false })],
  ['executionKillsProposal', one(send(BOB), { ...fails, closesOnFailure: true }), one(send(BOB), fails)],
]

describe('each check', () => {
  test.each(CASES)('%s is raised, and its twin is quiet (%#)', async (code, harmful, twin) => {
    const warnings = await warningsOf(harmful)
    expect([...new Set(warnings.map((warning) => warning.code))]).toEqual([code])
    expect(warnings[0].text).not.toMatch(/review\.|\{\{|undefined/)
    expect(await warningsOf(twin)).toEqual([])
  })

  test('has a case above', () => {
    expect(new Set(CASES.map(([code]) => code))).toEqual(new Set(BUILT_IN_CHECKS.map(({ code }) => code)))
  })
})

const codesOf = async (request) => (await warningsOf(request)).map(({ code }) => code)

describe('a field that the contract ignores', () => {
  const spend = { amount: '900', recipient: STRANGER }
  const cw20 = { type: 'cw20', denom: TOKEN, symbol: 'GEM', decimals: 0, verified: true }
  const holding = { tokens: new Map([[TOKEN, { token: cw20, held: '1000' }]]) }

  test.each([
    ['adminChange', one({ wasm: { clear_admin: { contract_addr: TOKEN, admin: DAO } } })],
    ['ownershipChange', call(OTHER, { renounce_ownership: { new_owner: DAO } })],
    ['ownershipChange', call(OTHER, { update_owner: { new_owner: DAO, owner: STRANGER } })],
    ['ownershipChange', call(OTHER, { update_config: { owner: STRANGER, config: { owner: DAO } } })],
    ['ownershipChange', call(OTHER, { update_config: { owner: DAO, config: { owner: STRANGER } } })],
    ['moduleDaoChange', call(MODULE, { update_config: { dao: OTHER, config: {} } })],
    ['largeShare', call(TOKEN, { transfer: { ...spend, owner: BOB } }, holding)],
    ['largeShare', call(TOKEN, { send: { amount: '900', contract: OTHER, recipient: DAO } }, holding)],
    [
      'lookalikeRecipient',
      call(OTHER, { execute_admin_msgs: { msgs: [send(lookalike)], timeout_seconds: '1' } }),
    ],
  ])('does not silence %s (%#)', async (code, request) => {
    expect(await codesOf(request)).toEqual([code])
  })
})

describe("a token factory's coins", () => {
  const denom = `factory/${OTHER}/ugov`
  const governance = {
    ...GOVERNANCE,
    group: undefined,
    totalPower: '100',
    powerToken: { type: 'native', denom },
  }
  const factoryMsg = (name, fields) => {
    const { typeUrl, value } = packAny({
      '@type': `/osmosis.tokenfactory.v1beta1.${name}`,
      sender: DAO,
      ...fields,
    })
    return { stargate: { type_url: typeUrl, value: toBase64(value) } }
  }

  test.each([
    ['minted by its issuer', (to, amount) => executeMsg(OTHER, { mint: { to_address: to, amount } })],
    [
      'moved by its issuer',
      (to, amount) => executeMsg(OTHER, { force_transfer: { from_address: BOB, to_address: to, amount } }),
    ],
    [
      'minted directly',
      (to, amount) => factoryMsg('MsgMint', { amount: { denom, amount }, mintToAddress: to }),
    ],
    [
      'moved directly',
      (to, amount) =>
        factoryMsg('MsgForceTransfer', {
          amount: { denom, amount },
          transferFromAddress: BOB,
          transferToAddress: to,
        }),
    ],
  ])('%s count as power, and their recipient is checked', async (_, give) => {
    const codes = (to, amount) => codesOf(one(give(to, amount), { governance }))
    expect(await codes(STRANGER, '101')).toEqual(['singleController'])
    expect(await codes(STRANGER, '100')).toEqual([])
    expect(await codes(DAO, '101')).toEqual([])
    expect(await codes(lookalike, '1')).toEqual(['lookalikeRecipient'])
  })

  test('of another issuer give no power', async () => {
    expect(
      await codesOf(call(GROUP, { mint: { to_address: STRANGER, amount: '101' } }, { governance })),
    ).toEqual([])
  })
})

describe('nested messages', () => {
  const asAdmin = (msg) => executeMsg(OTHER, { execute_admin_msgs: { msgs: [msg] } })
  const inProto = (msg) =>
    any(MsgExecuteContract, { contract: OTHER, msg: toUtf8(JSON.stringify({ execute: { msgs: [msg] } })) })
  const harmful = setAdmin(STRANGER)

  test.each([
    ['an admin call', asAdmin(harmful)],
    ['a cw1 proxy', executeMsg(OTHER, { execute: { msgs: [send(BOB), harmful] } })],
    ['Polytone', executeMsg(OTHER, { execute: { msgs: [harmful], timeout_seconds: '60' } })],
    [
      'a cw20 send',
      executeMsg(TOKEN, { send: { contract: OTHER, msg: toBase64Json({ run: { msgs: [harmful] } }) } }),
    ],
    ['authz', stargate(MsgExec, { msgs: [any(MsgUpdateAdmin, { contract: TOKEN, newAdmin: STRANGER })] })],
    ['several of them', asAdmin(stargate(MsgExec, { msgs: [inProto(asAdmin(harmful))] }))],
  ])('are checked inside %s, and warn on the outermost', async (_, msg) => {
    expect(await warningsOf({ msgs: [send(BOB), msg] })).toMatchObject([{ code: 'adminChange', position: 1 }])
  })

  test("do not spend the treasury when they are another's", async () => {
    expect(await warningsOf(one(asAdmin(send(BOB, '5000'))))).toEqual([])
  })

  test('count as unreadable past the limit', async () => {
    const nested = (depth) => (depth === 0 ? harmful : asAdmin(nested(depth - 1)))
    expect(await warningsOf(one(nested(MAX_STEP_DEPTH)))).toMatchObject([{ code: 'adminChange' }])
    expect(await warningsOf(one(nested(MAX_STEP_DEPTH + 2)))).toMatchObject([{ code: 'unreadableMessage' }])
  })
})

test("a plugin's checks join the list, and one that throws is reported and skipped", async () => {
  const reported = vi.spyOn(console, 'error').mockImplementation(() => undefined)
  const remove = registerWarningChecks('my plugin', [
    { code: 'broken', severity: 'danger', find: () => JSON.parse('{') },
    {
      code: 'counts',
      severity: 'info',
      find: ({ steps }) => [{ position: 7, text: `${steps.length} step` }],
    },
  ])
  expect(await warningsOf(one(send(BOB)))).toEqual([{ code: 'counts', severity: 'info', text: '1 step' }])
  expect(reported).toHaveBeenCalledWith(expect.stringMatching(/broken.*my plugin/), expect.any(Error))
  remove()
  expect(await warningsOf(one(send(BOB)))).toEqual([])
})
