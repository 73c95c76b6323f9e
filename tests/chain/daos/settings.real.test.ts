import { snapshot_UNSTABLE } from 'recoil'
import { expect, test } from 'vitest'
import { encodeAction } from '../../../src/actionBase/encodeAction'
import { ActionOptionsContextType } from '../../../src/actionBase/types'
import { daoLookupSelector } from '../../../src/state/daos/daoSelectors'
import { NEW_MODULE } from '../../../src/actions/settings/proposalModules/spec'
import { liveConfigSelector } from '../../../src/actions/settings/proposalConfig/live'
import { liveTermsSelector } from '../../../src/actions/settings/proposingTerms/live'
import { MODULE_MAKERS } from '../../../src/actions/makers'
import { moduleActions } from '../../../src/actions/moduleActions'
import { makeActiveThresholdAction } from '../../../src/actions/voting/activeThreshold'
import { makeUnstakingPeriodAction } from '../../../src/actions/voting/unstakingPeriod'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { fromBase64Json } from '../../../src/core/cosmos/base64Json'
import { connectionAtom } from '../../../src/state/connection'
import { QueryCache } from '../../../src/state/QueryCache'
import { passProposal } from '../../support/actingDao'
import { createMembersDao, createStakedDao, createToken, msgExecute, transact } from '../../support/testChain'
import {
  A_WEEK,
  chain,
  createNativeStakedDao,
  createNftDao,
  createV1Dao,
  depositOf,
  MAJORITY,
  MEMBERS_ONLY,
  multipleChoice,
  nextBlock,
  singleChoice,
  withModules,
} from './fixtures'

const STRICT = { proposal: { close_proposal_on_execution_failure: false } }
const AN_HOUR = { unit: 'time', count: '3600' }
const query = (contract, name, args = {}) => chain.client.queryContractSmart(contract, { [name]: args })

/** What a selector gives right now. */
function read(selector) {
  // A connection shares its answers for a few seconds, so each reading gets its own.
  const rpc = createRpc({ chainId: chain.config.chainId, endpoints: [chain.rpcUrl] })
  const snapshot = snapshot_UNSTABLE(({ set }) =>
    set(connectionAtom, { chain: chain.config, rpc, cache: new QueryCache(rpc) }),
  )
  const release = snapshot.retain()
  return snapshot.getPromise(selector).finally(release)
}

/** The DAO as the app sees it, and a way to encode its settings actions over their first example. */
async function open(address) {
  const { dao } = await read(daoLookupSelector(address))
  const context = { type: ActionOptionsContextType.Dao, coreContract: dao.contract, coreVersion: dao.version }
  const options = { t: (id) => id, bech32Prefix: 'wasm', address, codeIds: chain.codeIds, context }
  const encodeWith = (action, data) =>
    encodeAction(action.useTransformToCosmos(), { ...action.examples[0], ...data })
  const encode = (key, data) =>
    encodeWith(
      moduleActions(MODULE_MAKERS, options, dao, {}).find((action) => action.key === key),
      data,
    )
  return { dao, options, encode, encodeWith, modules: dao.proposalModules.map((module) => module.address) }
}

test('changing the voting period of any kind of module keeps every other setting', async () => {
  const [member, vetoer] = await chain.newAccounts(2)
  const veto = {
    vetoer: vetoer.address,
    timelock_duration: { time: 60 },
    early_execute: true,
    veto_before_passed: false,
  }
  const modules = [
    await singleChoice({ close_proposal_on_execution_failure: false }),
    await singleChoice({
      veto,
      min_voting_period: { time: 5 },
      threshold: { absolute_count: { threshold: '1' } },
    }),
    await multipleChoice({ veto, allow_revoting: true }),
  ]
  const created = await createMembersDao(member, chain.codeIds, withModules(...modules))
  const token = await createToken(member, chain.codeIds, {
    balances: [{ address: member.address, amount: '9' }],
  })
  const group = {
    cw4_group_code_id: chain.codeIds['cw4-group'],
    initial_members: [{ addr: member.address, weight: 1 }],
  }
  const deposit_info = { token: { token: { address: token } }, deposit: '5', refund_failed_proposals: true }
  const v1 = await createV1Dao(member, ['cw4-voting', group], { deposit_info })

  for (const address of [created.core, v1]) {
    const { encode, modules } = await open(address)
    await transact(member, [
      msgExecute(member, token, { increase_allowance: { spender: modules[0], amount: '5' } }),
    ])
    const configs = () => Promise.all(modules.map((module) => query(module, 'config')))
    const before = await configs()
    const live = await Promise.all(modules.map((module) => read(liveConfigSelector(module))))
    const msgs = live.flatMap((data) => encode('proposalConfig', { ...data, max_voting_period: AN_HOUR }))
    await passProposal(member, { proposalModule: modules[0] }, msgs)
    expect(await configs()).toEqual(
      before.map((config) => ({ ...config, max_voting_period: { time: 3600 } })),
    )
  }
})

test('a deposit changes while the policy is kept, and the other way round', async () => {
  const [member, barred] = await chain.newAccounts(2)
  const dao = await createMembersDao(member, chain.codeIds, { ...STRICT, prePropose: {} })
  const { encode } = await open(dao.core)
  const live = await read(liveTermsSelector(dao.preProposeModule))
  const deposit_info = { ...live.deposit_info, kind: 'token', denom: 'ugrant', amount: '7', refund: 'never' }
  await passProposal(member, dao, encode('proposingTerms', { ...live, deposit_info }))
  const stored = { denom: { native: 'ugrant' }, amount: '7', refund_policy: 'never' }
  expect(await query(dao.preProposeModule, 'config')).toEqual({
    deposit_info: stored,
    submission_policy: MEMBERS_ONLY,
  })

  const next = await read(liveTermsSelector(dao.preProposeModule))
  const submission_policy = {
    ...next.submission_policy,
    kind: 'anyone',
    denylist: [{ address: barred.address }],
  }
  const [msg] = encode('proposingTerms', { ...next, submission_policy })
  expect(fromBase64Json(msg.wasm.execute.msg).value.update_config).toEqual({
    deposit_info: depositOf({ native: 'ugrant' }, '7', 'never'),
    submission_policy: { anyone: { denylist: [barred.address] } },
  })
})

test('modules are added and disabled, and one DAO becomes the approver of another', async () => {
  for (const name of [
    'proposal-multiple',
    'pre-propose-multiple',
    'pre-propose-approval-single',
    'pre-propose-approver',
  ]) {
    await chain.codeId(`dao-${name}`)
  }
  const member = await chain.newAccount()
  const [gated, approver] = [
    await createMembersDao(member, chain.codeIds, STRICT),
    await createMembersDao(member, chain.codeIds, STRICT),
  ]
  const rules = {
    threshold: MAJORITY,
    max_voting_period: A_WEEK,
    only_members_execute: false,
    allow_revoting: true,
    close_proposal_on_execution_failure: true,
    pre_propose_info: { anyone_may_propose: {} },
  }
  const added = {
    ...NEW_MODULE,
    codeId: `${chain.codeIds['dao-proposal-single']}`,
    label: 'Second',
    message: JSON.stringify(rules),
  }
  const first = await open(gated.core)
  await passProposal(member, gated, [
    ...first.encode('enableMultipleChoice', { period: AN_HOUR }),
    ...first.encode('proposalModules', { add: [added], disable: [] }),
  ])
  const { modules, encode } = await open(gated.core)
  expect(await query(modules[1], 'config')).toMatchObject({
    voting_strategy: { single_choice: { quorum: { percent: '0.2' } } },
    max_voting_period: { time: 3600 },
  })
  expect(await chain.client.getContract(modules[2])).toMatchObject({ label: 'Second', admin: gated.core })

  await passProposal(member, gated, [
    ...encode('proposalModules', { add: [], disable: [{ address: modules[2] }] }),
    ...encode('enableApprover', { approver: approver.core }),
  ])
  expect((await open(gated.core)).dao.proposalModules.map(({ enabled }) => enabled)).toEqual([
    true,
    true,
    false,
  ])
  const approvalContract = (await query(modules[0], 'proposal_creation_policy')).module.addr
  expect(await query(approvalContract, 'query_extension', { msg: { approver: {} } })).toBe(approver.core)

  await passProposal(
    member,
    approver,
    (await open(approver.core)).encode('becomeApprover', { approvalContract }),
  )
  const submission = { propose: { msg: { propose: { title: 'Waits', description: '', msgs: [] } } } }
  await transact(member, [msgExecute(member, approvalContract, submission)])
  const { proposals } = await query((await open(approver.core)).modules[1], 'list_proposals')
  expect(proposals.map(({ proposal }) => proposal.title)).toEqual(['Waits'])
})

test('each kind of staking takes a new unstaking period and active threshold', async () => {
  const member = await chain.newAccount()
  const cw20 = await createStakedDao(member, chain.codeIds)
  const native = await createNativeStakedDao(member)
  const nft = await createNftDao(member, ['one'])
  const { nft_address } = await query(nft.votingModule, 'config')
  await transact(member, [
    msgExecute(member, native.votingModule, { stake: {} }, [{ denom: 'ugrant', amount: '5' }]),
    msgExecute(member, nft_address, { send_nft: { contract: nft.votingModule, token_id: 'one', msg: '' } }),
  ])
  await nextBlock(member)

  for (const [dao, staking, configQuery] of [
    [cw20, cw20.staking, 'get_config'],
    [native, native.votingModule, 'get_config'],
    [nft, nft.votingModule, 'config'],
  ]) {
    const { options, encodeWith } = await open(dao.core)
    await passProposal(member, dao, [
      ...encodeWith(makeUnstakingPeriodAction(options, { address: staking, configQuery }), {
        duration: AN_HOUR,
      }),
      ...encodeWith(makeActiveThresholdAction(options, dao.votingModule), {
        threshold: { kind: 'count', count: '1' },
      }),
    ])
    expect((await query(staking, configQuery)).unstaking_duration).toEqual({ time: 3600 })
    expect(await query(dao.votingModule, 'active_threshold')).toEqual({
      active_threshold: { absolute_count: { count: '1' } },
    })
  }
})
