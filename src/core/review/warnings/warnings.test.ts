import { toBase64, toBech32, fromBech32, toUtf8 } from '@cosmjs/encoding'
import { GenericAuthorization } from 'cosmjs-types/cosmos/authz/v1beta1/authz'
import { MsgExec, MsgGrant, MsgRevoke } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import { MsgMultiSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import { MsgGrantAllowance, MsgRevokeAllowance } from 'cosmjs-types/cosmos/feegrant/v1beta1/tx'
import { MsgExecLegacyContent } from 'cosmjs-types/cosmos/gov/v1/tx'
import {
  ExecuteContractProposal,
  MigrateContractProposal,
} from 'cosmjs-types/cosmwasm/wasm/v1/proposal_legacy'
import {
  MsgExecuteContract,
  MsgStoreAndMigrateContract,
  MsgStoreCode,
  MsgUpdateAdmin,
} from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { MsgTransfer } from 'cosmjs-types/ibc/applications/transfer/v1/tx'
import i18next from 'i18next'
import { describe, expect, test } from 'vitest'
import { ABROAD_CHECKS } from '../../abroad/abroadChecks'
import { withAbroad } from '../../abroad/withAbroad'
import { exampleAddress } from '../../cosmos/address'
import { toBase64Json } from '../../cosmos/base64Json'
import { executeMsg } from '../../cosmos/cosmosMsg'
import { packAny } from '../../cosmos/protobuf/packAny'
import { startI18n } from '../../../ui/i18n'
import { MEMBERS } from '../../daos/policy'
import { MAX_STEP_DEPTH } from '../../read/openSteps'
import { readTree } from '../../read/readTree'
import { lacksAnswer } from '../needsOverride'
import { warningText } from '../reviewText'
import { conclude, statedFacts } from '../runReview'
import { keepingKnown } from '../verdict'
import { BUILT_IN_CHECKS } from './findWarnings'
import { GRANT_CHECKS } from './grants'

startI18n()

const [DAO, MODULE, GROUP, TOKEN, OTHER, GATE, VOTING] = [1, 2, 3, 4, 5, 9, 10].map((seed) =>
  exampleAddress('wasm', seed, 'contract'),
)
const [ALICE, BOB, STRANGER, ANOTHER] = [6, 7, 8, 11].map((seed) => exampleAddress('wasm', seed))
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
  modules: [{ address: MODULE, config: CONFIG, terms: { prePropose: GATE, policy: MEMBERS } }],
}

/** The review of `msgs` in a DAO of two that holds 1,000 base units, with `known` laid over its facts. */
async function reviewOf({ msgs, ...known }, plugged?) {
  const module = { address: MODULE }
  const dao = { address: DAO, votingModule: { address: VOTING }, proposalModules: [module] }
  const facts = statedFacts(
    { daos: [], assets: [COSM], codeIds: { 'dao-pre-propose-single': 4 } },
    { msgs, sender: DAO, dao, module, stage: { name: 'draft' } },
    await readTree({ msgs, sender: DAO, where: { kind: 'here' } }),
  )
  const asked = {
    block: { height: 100, time: NOW },
    governance: GOVERNANCE,
    tokens: new Map([['ucosm', { token: COSM, held: '1000' }]]),
    knownAddresses: [...facts.knownAddresses, ALICE, BOB],
    tokenContracts: [TOKEN],
  }
  return conclude({ ...facts, ...asked, ...known }, plugged)
}

const warningsOf = async (request) => (await reviewOf(request)).warnings
const textOf = (warning) => warningText({ t: i18next.t, language: 'en' }, warning)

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
  changes: [{ position: 0, path: [0], contract, kind, before, after }],
})
/** In these cases `DAO` stands for the governance's account. */
const byGov = (msg, admin) =>
  one(msg, { keyless: 'governance', ...changing(TOKEN, 'contract', { admin }, {}) })
const legacy = (codec, fields) =>
  stargate(MsgExecLegacyContent, { authority: DAO, content: any(codec, { ...fields, msg: toUtf8('{}') }) })
const configure = (fields, known = {}) =>
  call(
    MODULE,
    { update_config: { ...CONFIG, ...fields } },
    { ...changing(MODULE, 'config', CONFIG, { ...CONFIG, ...fields }), ...known },
  )
const seat = (weights) => call(GROUP, { update_members: {} }, changing(GROUP, 'members', WEIGHTS, weights))
const needing = (count) => configure({ threshold: { absolute_count: { threshold: count } } })
const nanos = (days) => `${NOW + days * DAY}000000`
const ibcTo = (to_address, memo?) => one({ ibc: { transfer: { to_address, memo } } })
const protoIbcTo = (receiver, memo) => one(stargate(MsgTransfer, { receiver, memo }))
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
const mint = (amount, voters = {}, known = {}) =>
  call(
    TOKEN,
    { mint: { recipient: STRANGER, amount } },
    {
      governance: {
        ...GOVERNANCE,
        group: undefined,
        voters,
        totalPower: '100',
        powerToken: { type: 'cw20', denom: TOKEN },
      },
      ...known,
    },
  )
const supply = (denom, amount) => ({ supplies: { [denom]: { token: { ...COSM, denom }, amount } } })
const terms = (fields, known = {}) =>
  call(GATE, { update_config: fields }, { ...changing(GATE, 'config', {}, fields), ...known })
const only = (allowlist, known?) =>
  terms({ submission_policy: { specific: { dao_members: false, allowlist } } }, known)
const deposit = (amount) =>
  terms({ deposit_info: { denom: { native: 'ucosm' }, amount } }, supply('ucosm', '5000'))
const gate = (code_id, admin) =>
  call(MODULE, { update_pre_propose_info: { info: { module_may_propose: { info: { code_id, admin } } } } })
const openGate = call(MODULE, { update_pre_propose_info: { info: { anyone_may_propose: {} } } })
const crowd = Object.fromEntries(
  Array.from({ length: 100 }, (_, seed) => [seed < 2 ? [ALICE, BOB][seed] : `voter${seed}`, '1']),
)
const inCrowd = {
  governance: { ...GOVERNANCE, group: { address: GROUP, weights: crowd }, totalPower: '100' },
}
const quorum = (percent, time) =>
  configure(
    {
      threshold: { threshold_quorum: { threshold: { majority: {} }, quorum: { percent } } },
      max_voting_period: { time },
      veto: null,
    },
    inCrowd,
  )
const share = (percent) =>
  configure({ threshold: { absolute_percentage: { percentage: { percent } } } }, inCrowd)
const period = (time, more = {}) => configure({ max_voting_period: { time }, ...more })
const fails = { simulation: { outcome: 'fails', reason: 'no' } }
const lookalike = toBech32('wasm', fromBech32(ALICE, 90).data.with(10, 0))
const parties = { granter: DAO, grantee: STRANGER }
const authorization = any(GenericAuthorization, { msg: '/cosmos.bank.v1beta1.MsgSend' })
const voting = { stage: { name: 'voting', ends: { at_time: nanos(2) }, timelock: { time: 86_400 } } }

/** Each code, with a case that raises it and a harmless version that raises nothing. */
const WHOLE = { ...COSM, decimals: 0 }
const paying = (amount, known) =>
  one(send(BOB, amount), { tokens: new Map([['ucosm', { token: WHOLE, held: '1000' }]]), ...known })
const earlier = (state, ...amounts) => ({
  otherPayments: amounts.map((amount, id) => ({ name: `A${id}`, state, to: BOB, denom: 'ucosm', amount })),
})
const promised = (state, amount) => ({
  otherPayments: [{ name: 'A1', state, to: ALICE, denom: 'ucosm', amount }],
})
const BROKEN = { worked: 1, broken: [{ name: 'pool', reason: 'not found' }] }
const migrating = (seen) =>
  one(send(BOB), {
    rehearsal: {
      status: 'confirmed',
      now: { outcome: { name: 'succeeds' }, actions: [] },
      later: [],
      findings: [],
      contracts: {},
      codes: {},
      migrations: [{ contract: OTHER, position: 0, ...seen }],
    },
  })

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
  ['governanceLockout', seat({}), seat({ ...WEIGHTS, [STRANGER]: '1' })],
  [
    'governanceLockout',
    configure({ max_voting_period: { height: 0 } }),
    configure({ max_voting_period: { height: 20_000 } }),
  ],
  ['governanceLockout', period(59), period(86_400)],
  ['governanceLockout', only([]), only([ALICE, BOB])],
  ['governanceLockout', deposit('5001'), deposit('5000')],
  ['soleProposer', only([STRANGER]), only([ALICE, BOB, STRANGER])],
  ['votersBarred', only([ALICE, STRANGER]), only([ALICE, BOB])],
  ['proposingHandedOver', gate(5, { core_module: {} }), openGate],
  ['proposingHandedOver', gate(4, { address: { addr: STRANGER } }), openGate],
  ['proposingReplaced', gate(4, { core_module: {} }), openGate],
  ['rushedVote', quorum('0.01', 60), quorum('0.2', 86_400)],
  ['lowQuorum', quorum('0.09', 604_800), quorum('0.1', 604_800)],
  ['minorityDecides', share('0.49'), share('0.5')],
  ['shortVote', period(60), period(86_400)],
  ['slowVote', period(91 * 86_400), period(90 * 86_400)],
  ['slowVote', period(604_800_000, { allow_revoting: true }), period(604_800, { allow_revoting: true })],
  ['newcomersControl', seat({ [STRANGER]: '1', [ANOTHER]: '1' }), seat({ [ALICE]: '9', [BOB]: '9' })],
  [
    'newcomersControl',
    seat({ ...WEIGHTS, [STRANGER]: '2', [ANOTHER]: '1' }),
    seat({ ...WEIGHTS, [STRANGER]: '1' }),
  ],
  ['newPower', seat({ ...WEIGHTS, [STRANGER]: '2' }), seat({ ...WEIGHTS, [STRANGER]: '1' })],
  ['newPower', mint('51'), mint('50')],
  ['singleController', mint('40', { [STRANGER]: '33' }), mint('30', { [STRANGER]: '33' })],
  ['largeMint', mint('25', {}, supply(TOKEN, '100')), mint('24', {}, supply(TOKEN, '100'))],
  ['recipientIsModule', one(send(MODULE)), one(send(DAO))],
  ['unnoticedTransfer', one(send(OTHER), { pools: [{ address: OTHER, denom: 'ucosm' }] }), one(send(OTHER))],
  ['noContract', one(send(OTHER), { missingContracts: [OTHER] }), one(send(OTHER))],
  [
    'samePayments',
    one(send(BOB), { twins: [{ name: 'A1', isExecuted: true }] }),
    one(send(BOB), { twins: [] }),
  ],
  ['unusualAmount', paying('200', earlier('old', '2', '3')), paying('19', earlier('old', '2', '3'))],
  ['unusualAmount', paying('200', earlier('old', '2')), paying('199', earlier('old', '2'))],
  ['unusualAmount', paying('200', earlier('old', '2', '3', '99')), paying('200', earlier('old', '1', '1'))],
  ['largeShareInParts', paying('200', earlier('executed', '240')), paying('200', earlier('old', '240'))],
  ['largeShareInParts', paying('200', earlier('passed', '200')), paying('5', earlier('passed', '900'))],
  ['overcommitted', paying('101', promised('passed', '900')), paying('100', promised('passed', '900'))],
  ['overcommitted', paying('101', promised('passed', '900')), paying('101', promised('open', '900'))],
  [
    'otherPayeeThanText',
    paying('5', { text: `Pay ${ALICE}` }),
    paying('5', { text: `${ALICE} is now ${BOB}` }),
  ],
  ['otherAmountThanText', paying('50', { text: 'Pay 5 COSM' }), paying('50', { text: 'Pay 50 COSM' })],
  ['queriesStop', migrating({ queries: BROKEN }), migrating({ queries: { worked: 1, broken: [] } })],
  ['callsStop', migrating({ calls: BROKEN }), migrating({ calls: { worked: 1, broken: [] } })],
  [
    'methodsRemoved',
    migrating({ methods: { added: [], removed: ['withdraw'] } }),
    migrating({ methods: { added: ['deposit'], removed: [] } }),
  ],
  [
    'codeReplaced',
    one(send(BOB), { replacedCode: [{ path: [0], subject: OTHER, before: '1', now: '2' }] }),
    one(send(BOB), { replacedCode: [] }),
  ],
  ...['pastPayees', 'namedInBooks'].map((list) => [
    'lookalikeRecipient',
    one(send(lookalike), { knownAddresses: [], [list]: [ALICE, lookalike] }),
    one(send(ALICE), { knownAddresses: [], [list]: [ALICE] }),
  ]),
  ['recipientIsProposer', one(send(BOB), { proposer: BOB }), one(send(BOB), { proposer: ALICE })],
  ['fewVotersCompared', one(send(BOB), { knowsSomeVoters: true }), one(send(BOB))],
  [
    'badIbcRecipient',
    ibcTo(`${BOB.slice(0, -1)}${BOB.endsWith('q') ? 'p' : 'q'}`.replace('wasm', 'osmo')),
    ibcTo(exampleAddress('osmo', 6)),
  ],
  ['badIbcRecipient', ibcTo('pfm'), protoIbcTo('pfm', '{"forward":{}}')],
  ['memoMayBeDropped', ibcTo(BOB, 'Invoice 7'), protoIbcTo(BOB, 'Invoice 7')],
  ['memoMayBeDropped', ibcTo(BOB, 'Invoice 7'), { ...ibcTo(BOB, 'Invoice 7'), dao: undefined }],
  ['otherSigner', ...[BOB, DAO.toUpperCase()].map((granter) => one(stargate(MsgRevoke, { granter })))],
  [
    'otherSigner',
    ...[DAO, OTHER].map((granter) =>
      call(OTHER, { execute_admin_msgs: { msgs: [stargate(MsgRevoke, { granter })] } }),
    ),
  ],
  ...['\0asm\x01', '\x1f\x8b\x08'].map((start) => [
    'notWasm',
    ...['<html>', start].map((text) =>
      one(stargate(MsgStoreCode, { wasmByteCode: Uint8Array.from(text, (one) => one.charCodeAt(0)) })),
    ),
  ]),
  [
    'roleGranted',
    ...[STRANGER, DAO].map((address) => call(OTHER, { grant_role: { role: 'admin', address } })),
  ],
  ['ownershipChange', ...[STRANGER, DAO].map((owner) => call(OTHER, { propose_new_owner: { owner } }))],
  [
    'ownershipChange',
    call(OTHER, { update_owner: { propose_new_owner: { proposed: STRANGER } } }),
    call(OTHER, { update_owner: 'accept_proposed' }),
  ],
  ['adminOverridden', ...[BOB, DAO].map((admin) => byGov(setAdmin(DAO), admin))],
  [
    'codeOverridden',
    ...[BOB, DAO].map((admin) => byGov(legacy(MigrateContractProposal, { contract: TOKEN }), admin)),
  ],
  [
    'actsAsAnother',
    ...[BOB, DAO].map((runAs) => byGov(legacy(ExecuteContractProposal, { runAs, contract: OTHER }), DAO)),
  ],
  [
    'migration',
    one(stargate(MsgStoreAndMigrateContract, { authority: DAO, contract: OTHER, msg: toUtf8('{}') })),
    one(send(BOB)),
  ],
  [
    'lookalikeRecipient',
    ...[lookalike, ALICE].map((owner) => call(OTHER, { mint: { token_id: '1', owner } })),
  ],
  [
    'lookalikeRecipient',
    ...[lookalike, ALICE].map((recipient) =>
      call(OTHER, { instantiate_native_payroll_contract: { instantiate_msg: { recipient } } }),
    ),
  ],
  ['singleController', seat({ ...WEIGHTS, [STRANGER]: '3' }), seat({ ...WEIGHTS, [STRANGER]: '1' })],
  ['singleController', needing('1'), needing('2')],
  ['singleController', mint('101'), mint('50')],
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
    ...[nanos(-1), '0'].map((time) =>
      one(stargate(MsgTransfer, { receiver: BOB, timeoutTimestamp: BigInt(time) })),
    ),
  ],
  [
    'undoesRecentChange',
    one(send(BOB), { undone: [{ path: [0], fields: ['name'], isEarlier: true }] }),
    one(send(BOB)),
  ],
  ['undoesLaterChange', one(send(BOB), { undone: [{ path: [0], fields: ['name'] }] }), one(send(BOB))],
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
  ['executionKillsProposal', one(send(BOB), { ...fails, closesOnFailure: true }), one(send(BOB), fails)],
  [
    'cannotPayFee',
    one(send(BOB), { cost: { shortfall: { fee: { denom: 'ucosm', amount: '5' }, short: '2' } } }),
    one(send(BOB), { cost: { fee: { denom: 'ucosm', amount: '5' } } }),
  ],
  [
    'transferTaxed',
    one(send(BOB), { transferTax: '5000000000000000' }),
    one(send(BOB), { transferTax: '0' }),
  ],
  [
    'inactiveValidator',
    { msgs: [], inactiveValidators: [exampleAddress('wasmvaloper', 12)] },
    { msgs: [], inactiveValidators: [] },
  ],
  ['timelocked', call(OTHER, { timelock_proposal: { proposal_id: 1, msgs: [] } }), one(send(BOB))],
]

describe('each check', () => {
  test.each(CASES)('%s is raised, and its honest version is quiet (%#)', async (code, harmful, honest) => {
    const warnings = await warningsOf(harmful)
    expect([...new Set(warnings.map((warning) => warning.code))]).toEqual([code])
    expect(textOf(warnings[0])).not.toMatch(/review\.|\{\{|undefined/)
    expect(await warningsOf(honest)).toEqual([])
    // The verdict is not checked for an executed list without its transaction, which always has a gap.
    if (honest.stage?.name !== 'executed' && !honest.simulation)
      expect((await reviewOf(honest)).verdict).toBe('clear')
  })

  test('has a case above, or in grants.test.ts', () => {
    expect(new Set([...CASES.map(([code]) => code), ...GRANT_CHECKS.map(({ code }) => code)])).toEqual(
      new Set(BUILT_IN_CHECKS.map(({ code }) => code)),
    )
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
    expect(await codes(STRANGER, '50')).toEqual([])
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
    ["an owner's call", executeMsg(OTHER, { admin_execute: { msgs: [harmful] } })],
    ['Polytone', executeMsg(OTHER, { execute: { msgs: [harmful], timeout_seconds: '60' } })],
    [
      'a cw20 send',
      executeMsg(TOKEN, { send: { contract: OTHER, msg: toBase64Json({ run: { msgs: [harmful] } }) } }),
    ],
    ['authz', stargate(MsgExec, { msgs: [any(MsgUpdateAdmin, { contract: TOKEN, newAdmin: STRANGER })] })],
    ['several of them', asAdmin(stargate(MsgExec, { msgs: [inProto(asAdmin(harmful))] }))],
  ])('are checked inside %s, and warn on the outermost', async (_, msg) => {
    const warnings = await warningsOf({ msgs: [send(BOB), msg] })
    expect(warnings.map(({ code, path }) => [code, path[0]])).toEqual([['adminChange', 1]])
  })

  test("do not spend the treasury when they are another's", async () => {
    expect(await warningsOf(one(asAdmin(send(BOB, '5000'))))).toEqual([])
  })

  test('of a proxy are checked as payments on this chain', async () => {
    const paying = executeMsg(OTHER, { admin_execute: { msgs: [send(BOB), send(TOKEN)] } })
    expect(await warningsOf(one(paying))).toMatchObject([{ code: 'recipientIsToken', path: [0, 1] }])
  })

  test("spend the granter's coins where authz sends to many", async () => {
    const coins = [{ denom: 'ucosm', amount: '900' }]
    const paidBy = (address) =>
      stargate(MsgExec, {
        grantee: DAO,
        msgs: [any(MsgMultiSend, { inputs: [{ address, coins }], outputs: [{ address: BOB, coins }] })],
      })
    expect(await codesOf(one(paidBy(ALICE)))).toEqual([])
    expect(await codesOf(one(paidBy(DAO)))).toEqual(['largeShare'])
  })

  test('that update one config twice are each compared with their own change', async () => {
    const [first, second] = [BOB, STRANGER].map((vetoer) => ({ ...CONFIG, veto: { vetoer } }))
    const msgs = [first, second, first].map((update_config) => executeMsg(MODULE, { update_config }))
    const changes = [
      [CONFIG, first],
      [first, second],
      [second, first],
    ].map(([before, after], index) => ({
      position: 0,
      path: [0, index],
      contract: MODULE,
      kind: 'config',
      before,
      after,
    }))
    const warnings = await warningsOf(call(DAO, { execute_admin_msgs: { msgs } }, { changes }))
    expect(warnings.map(({ path, params }) => [path, params.to])).toEqual([
      [[0, 1], STRANGER],
      [[0, 2], BOB],
    ])
  })

  test('count as unreadable past the limit', async () => {
    const nested = (depth) => (depth === 0 ? harmful : asAdmin(nested(depth - 1)))
    expect(await warningsOf(one(nested(MAX_STEP_DEPTH)))).toMatchObject([{ code: 'adminChange' }])
    expect(await warningsOf(one(nested(MAX_STEP_DEPTH + 2)))).toMatchObject([{ code: 'unreadableMessage' }])
  })
})

describe('a timeout that a contract sets', () => {
  const sending = (args) => {
    const msg = { ibc: { send_packet: { timeout: { timestamp: nanos(3) } } } }
    const steps = [{ position: 0, path: [0], sender: OTHER, elsewhere: false, msg }]
    return call(OTHER, { execute: { msgs: [], ...args } }, { steps })
  }

  test('is not near where it counts from execution', async () => {
    expect(await codesOf(sending({ timeout_seconds: '259200' }))).toEqual([])
  })

  test('is near where the proposal names the time', async () => {
    expect(await codesOf(sending({ until: (NOW + 3 * DAY) / 1000 }))).toEqual(['timeoutNear'])
  })
})

test.each([
  ['a payment', call(OTHER, { execute: { msgs: [send(BOB)], timeout_seconds: '60' } }), ['remoteMessage']],
  [
    'a call',
    call(OTHER, { execute: { msgs: [executeMsg(TOKEN, { ping: {} })], timeout_seconds: '60' } }),
    ['remoteCall'],
  ],
  ['a call in a memo', protoIbcTo(BOB, '{"wasm":{"contract":"osmo1","msg":{}}}'), ['remoteCall']],
  ['a plain memo', protoIbcTo(BOB, 'For wasm work'), []],
])('what another chain would run is a gap: %s', async (_, request, gaps) => {
  const review = await reviewOf(request)
  expect(review.gaps.map(({ code }) => code)).toEqual(gaps)
  expect(review.verdict).toBe(gaps.length > 0 ? 'incomplete' : 'clear')
})

describe('what is found on another chain', () => {
  const [ACCOUNT, PAYEE] = [exampleAddress('far', 1, 'contract'), exampleAddress('far', 2)]
  const FAR = { chainId: 'far-1', name: 'Far', bech32Prefix: 'far', assets: [] }
  const VOUCHER = { type: 'native', denom: 'ibc/AB', symbol: null, decimals: 0, verified: false }
  const through = (...msgs) => call(OTHER, { execute: { msgs, timeout_seconds: '60' } })
  const transferOf = (amount) => ({
    ibc: { transfer: { to_address: PAYEE, amount: { denom: 'ucosm', amount } } },
  })

  async function merged({ request = one(send(BOB)), ...found }) {
    const abroad = {
      channels: [],
      runs: [],
      transfers: [],
      gaps: [],
      lifetimes: [],
      accounts: [],
      sentences: [],
      ...found,
    }
    return withAbroad(await reviewOf({ ...request, abroad }), abroad)
  }
  const sent = (arrival = {}, fields = {}) => ({
    ...{ path: [0], channel: 'channel-0', chainName: 'Far', sender: DAO, receiver: PAYEE },
    ...{ token: COSM, amount: '5', ...fields },
    arrival: { chain: FAR, token: VOUCHER, hasSupply: true, recipient: { kind: 'account' }, ...arrival },
  })
  const transfer = (arrival?, fields?) => ({ transfers: [sent(arrival, fields)] })
  const to = (kind, fields?) => transfer({ recipient: { kind, name: 'mint' } }, fields)
  const channel = (fields = {}) => ({
    channels: [
      { chainName: 'Far', id: 'channel-0', paths: [[0]], isClosed: false, inactiveClients: [], ...fields },
    ],
  })
  const run = ({
    warnings = [],
    gaps = [],
    refused = [],
    reason = '',
    request = through(send(PAYEE)),
  } = {}) => {
    const failure = reason ? { path: [0, 0], reason } : undefined
    const attempts = [{ paths: [[0, 0]], path: [0], review: { warnings, gaps }, failure }]
    return { request, runs: [{ chain: FAR, account: ACCOUNT, refused, attempts }] }
  }
  const overdraft = {
    ...{ code: 'exceedsTreasury', severity: 'warning', path: [0] },
    params: { needed: { amount: '7', token: VOUCHER }, held: { amount: '2', token: VOUCHER } },
  }
  const funded = (amount, reason = 'insufficient funds') => ({
    ...run({ warnings: [overdraft], reason }),
    ...transfer({ recipient: { kind: 'ours' } }, { receiver: ACCOUNT, amount }),
  })
  const refusal = (reason) => ({
    request: one(send(BOB), { simulation: { outcome: 'fails', reason, position: 0 } }),
  })
  const listing = { ...FAR, assets: [{ denom: 'ibc/CD', symbol: 'COSM' }] }
  const listed = { token: { ...VOUCHER, verified: true } }

  const ABROAD_CASES = [
    ['remoteFails', run({ reason: 'Unauthorized' }), run()],
    ['remoteFails', run({ refused: [{ path: [0, 0], signer: PAYEE }] }), run()],
    [
      'messageNotAllowed',
      run({ refused: [{ path: [0, 0], typeUrl: '/cosmos.bank.v1beta1.MsgSend' }] }),
      run(),
    ],
    ['messageNotAllowed', run({ refused: [{ path: [0] }] }), run()],
    [
      'clientInactive',
      channel({ inactiveClients: [{ id: '07-tendermint-1', status: 'Frozen', end: 'far' }] }),
      channel(),
    ],
    [
      'clientInactive',
      refusal('cannot send packet using client (07-tendermint-0) with status Expired'),
      refusal('Unknown client'),
    ],
    ['channelClosed', channel({ isClosed: true }), channel()],
    ['channelClosed', refusal('channel is not OPEN (got STATE_CLOSED)'), refusal('channel not found')],
    [
      'timeoutShort',
      { lifetimes: [{ path: [0], seconds: 3 }] },
      { lifetimes: [{ path: [0], seconds: 600 }] },
    ],
    ['fundingRace', funded('5'), { ...funded('5'), ...run() }],
    ['wrongPrefix', to('foreign', { receiver: BOB }), to('account')],
    ['wrongPrefix', to('foreign', { receiver: `0x${'1'.repeat(40)}` }), transfer({ recipient: undefined })],
    ['blockedRecipient', to('module'), to('account')],
    ['recipientIsToken', to('token'), to('ours')],
    ['contractRecipient', to('contract'), to('dao')],
    ['unusedRecipient', to('unused'), to('account')],
    ['unusedRecipient', to('absent'), to('ours')],
    ['unusualChannel', transfer({ cameBy: 'channel-7' }), transfer({ cameBy: 'channel-7', ...listed })],
    ['unusualChannel', transfer({ listedChannel: 'channel-7' }), transfer()],
    ['unusualChannel', transfer({ chain: listing }), transfer({ chain: listing, ...listed })],
    ['firstOnChannel', transfer({ hasSupply: false }), transfer()],
  ]

  test.each(ABROAD_CASES)(
    '%s is raised, and its honest version is quiet (%#)',
    async (code, harmful, honest) => {
      const { warnings } = await merged(harmful)
      expect(warnings.map((warning) => warning.code)).toEqual([code])
      expect(textOf(warnings[0])).not.toMatch(/abroad\.|\{\{|undefined/)
      expect(await merged(honest)).toMatchObject({ warnings: [], gaps: [] })
    },
  )

  test('each check has a case', () => {
    expect(new Set(ABROAD_CASES.map(([code]) => code))).toEqual(
      new Set(ABROAD_CHECKS.map(({ code }) => code)),
    )
  })

  test('a race leaves the messages unchecked', async () => {
    expect(await merged(funded('5'))).toMatchObject({
      verdict: 'incomplete',
      gaps: [{ code: 'remoteMessage' }],
    })
  })

  test.each([
    ['is too small', funded('4')],
    ['would not mend the failure', funded('5', 'Unauthorized')],
  ])('it is no race, but a failure, where the transfer %s', async (_, found) => {
    expect((await merged(found)).warnings.map(({ code }) => code)).toEqual(['remoteFails', 'exceedsTreasury'])
  })

  test('a large move to our own account there is no loss', async () => {
    const moving = (kind) => merged({ request: one(transferOf('900')), ...to(kind, { amount: '900' }) })
    expect((await moving('account')).warnings).toMatchObject([{ code: 'largeShare' }])
    expect((await moving('ours')).verdict).toBe('clear')
  })

  test('a handover that the messages state is lifted only by a whole run there', async () => {
    const request = through(setAdmin(ACCOUNT))
    expect((await merged(run({ request }))).verdict).toBe('clear')
    const stopped = await merged(run({ request, gaps: [{ code: 'rehearsal_query', path: [0] }] }))
    expect(stopped.warnings).toMatchObject([{ code: 'adminChange' }])
    expect(stopped.gaps).toMatchObject([{ code: 'rehearsal_query', path: [0, 0], chain: 'Far' }])
  })

  test('a packet other than the one that a card states leaves that card unchecked', async () => {
    const found = run()
    found.runs[0].attempts[0].paths = [[0]]
    expect((await merged(found)).gaps).toMatchObject([{ code: 'remoteMessage', path: [0, 0] }])
  })

  test("that chain's silence is asked about again, and does not stop a signature here", async () => {
    const review = await merged(run({ gaps: [{ code: 'block', unanswered: true }] }))
    expect(review).toMatchObject({ verdict: 'incomplete', unanswered: true })
    expect(lacksAnswer(review)).toBe(false)
  })
})

test("a plugin's checks join the list, and one that throws is a gap", async () => {
  const checks = [
    { code: 'broken', severity: 'danger', find: () => JSON.parse('{') },
    {
      code: 'counts',
      severity: 'info',
      find: ({ steps }) => [{ position: 7, text: `${steps.length} {{step}}` }],
    },
  ]
  const review = await reviewOf(one(send(BOB)), { t: i18next.t, sources: [{ source: 'mine', checks }] })
  expect(review.warnings).toMatchObject([{ code: 'counts', severity: 'info', path: [] }])
  expect(textOf(review.warnings[0])).toBe('1 {{step}}')
  expect(review).toMatchObject({ verdict: 'incomplete', gaps: [{ code: 'check', subject: 'mine: broken' }] })
})

test('a review is plain JSON', async () => {
  const review = await reviewOf({ msgs: [send(BOB, '900'), setAdmin(STRANGER)] })
  expect(JSON.parse(JSON.stringify(review))).toEqual(review)
})

test('a known warning stays, marked as old, only while the node leaves a question unanswered', async () => {
  const earlier = await reviewOf(needing('3'))
  const blind = { governance: undefined, gaps: [{ code: 'governance', unanswered: true }] }
  expect(keepingKnown(await reviewOf({ ...needing('3'), ...blind }), earlier)).toMatchObject({
    verdict: 'risk',
    warnings: [{ code: 'governanceLockout', old: true }],
  })
  expect(keepingKnown(await reviewOf(needing('2')), earlier).verdict).toBe('clear')
})
