import { expect, test } from 'vitest'
import { rehearse } from '../../../src/core/fork/rehearse'
import { testClient } from '../../support/expectSameAsFork'
import { createMembersDao, createStakedDao, createToken, wasmExecute } from '../../support/testChain'
import {
  behind,
  chain,
  createFlexMultisig,
  createV1Dao,
  depositOf,
  multipleChoice,
  singleChoice,
  weighted,
  withModules,
} from '../daos/fixtures'
import { runnerOf } from './setup'

const client = await testClient()
const [ann, ben, stranger] = await chain.newAccounts(3)
const members = weighted([ann, ben], [1, 1])
const configOf = (contract) => chain.client.queryContractSmart(contract, { config: {} })

async function draft(address: string, make) {
  const runner = await runnerOf(client, address)
  return rehearse(client, { ...runner, msgs: [await make(runner)], stage: { name: 'draft' } })
}
const setItem = ({ sender }) => wasmExecute(sender, { set_item: { key: 'forum', value: 'here' } })
const reconfigure =
  (fields) =>
  async ({ module }) =>
    wasmExecute(module.address, { update_config: { ...(await configOf(module.address)), ...fields } })
const withModule = async (module) =>
  (await createMembersDao(ann, chain.codeIds, { members, ...withModules(await module) })).core

const KINDS = {
  'staked tokens': async () => (await createStakedDao(ann, chain.codeIds)).core,
  'multiple choice': () => withModule(multipleChoice()),
  'revoting, a minimum period and a timelock': () => {
    const veto = {
      vetoer: stranger.address,
      timelock_duration: { time: 600 },
      early_execute: false,
      veto_before_passed: false,
    }
    return withModule(
      singleChoice({
        allow_revoting: true,
        min_voting_period: { time: 60 },
        only_members_execute: true,
        veto,
      }),
    )
  },
  'an approver and a deposit that no member holds': async () => {
    const fields = {
      extension: { approver: stranger.address },
      deposit_info: depositOf({ native: 'ugrant' }, '20000000000', 'always'),
    }
    return withModule(singleChoice(await behind('dao-pre-propose-approval-single', fields)))
  },
  'a deposit in a cw20': async () => {
    const token = await createToken(ann, chain.codeIds, {
      balances: [ann, ben].map(({ address }) => ({ address, amount: '9' })),
    })
    return withModule(
      singleChoice(
        await behind('dao-pre-propose-single', { deposit_info: depositOf({ cw20: token }, '5', 'always') }),
      ),
    )
  },
}

test.each(Object.keys(KINDS))('the drill passes in a DAO with %s', async (kind) => {
  expect(await draft(await KINDS[kind](), setItem)).toMatchObject({
    status: 'confirmed',
    findings: [],
    drill: { name: 'passed' },
  })
})

test('a multisig passes with a new signer, and is locked out with too few', async () => {
  const { address, group } = await createFlexMultisig(ann, members)
  const edit = (add, remove) => draft(address, () => wasmExecute(group, { update_members: { add, remove } }))
  expect(await edit(weighted([stranger], [1]), [])).toMatchObject({
    status: 'confirmed',
    drill: { name: 'passed' },
  })
  expect((await edit([], [ben.address])).drill).toMatchObject({ name: 'lockout' })
})

test('a v1 DAO is locked out at the vote by a threshold that nobody can reach', async () => {
  const voting = { cw4_group_code_id: await chain.codeId('cw4-group'), initial_members: members }
  const address = await createV1Dao(ann, ['cw4-voting', voting])
  const needing = async (threshold) =>
    (await draft(address, reconfigure({ threshold: { absolute_count: { threshold } } }))).drill
  expect(await needing('2')).toEqual({ name: 'passed' })
  expect(await needing('3')).toMatchObject({ name: 'lockout', step: 'vote' })
})

test('a module that is given another DAO cannot be used', async () => {
  const { drill, findings } = await draft(
    await withModule(singleChoice()),
    reconfigure({ dao: stranger.address }),
  )
  expect(drill).toMatchObject({ name: 'lockout', step: 'propose' })
  expect(findings.map(({ code }) => code)).toEqual(['roleHandedOver', 'drillLockout'])
})
