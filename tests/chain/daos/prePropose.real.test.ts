import { expect, test } from 'vitest'
import { policyRefusal } from '../../../src/core/daos/policy'
import { queryPendingProposals, verdictMsg } from '../../../src/core/daos/prePropose/approval'
import { executeMsg } from '../../../src/core/cosmos/cosmosMsg'
import { bankSend, createMembersDao, createToken } from '../../support/testChain'
import { cw20sOf, grantsOf, openDao, rpc, send } from './drive'
import { behind, chain, depositOf, singleChoice, withModules } from './fixtures'

const [member, friend, stranger] = await chain.newAccounts(3)

async function modulesBehind(name: string, ...configs) {
  const modules = []
  for (const config of configs) modules.push(await singleChoice(await behind(name, config)))
  return (await openDao((await createMembersDao(member, chain.codeIds, withModules(...modules))).core))
    .modules
}

test('a native deposit goes with the proposal, and comes back as its rule says', async () => {
  const refunds = ['always', 'only_passed', 'never']
  const modules = await modulesBehind(
    'dao-pre-propose-single',
    ...refunds.map((refund) => ({ deposit_info: depositOf({ native: 'ugrant' }, '100', refund) })),
  )
  const lost = []
  for (const [index, module] of modules.entries()) {
    expect((await module.terms()).deposit).toEqual({
      token: { type: 'native', denom: 'ugrant' },
      amount: '100',
      refund: refunds[index],
    })
    for (const [choice, settle] of [
      ['yes', 'executeMsg'],
      ['no', 'closeMsg'],
    ]) {
      const before = await grantsOf(member.address)
      const id = await module.propose(member)
      expect(await grantsOf(member.address)).toBe(before - 100n)
      await send(
        member,
        module.adapter.voteMsg(module.module, id, choice),
        module.adapter[settle](module.module, id),
      )
      lost.push(before - (await grantsOf(member.address)))
    }
  }
  expect(lost).toEqual([0n, 0n, 0n, 100n, 100n, 100n])
})

test('a cw20 deposit is allowed and drawn in one transaction, whatever expiry an earlier allowance had', async () => {
  const token = await createToken(member, chain.codeIds, {
    balances: [{ address: member.address, amount: '150' }],
  })
  const [module] = await modulesBehind('dao-pre-propose-single', {
    deposit_info: depositOf({ cw20: token }, '100', 'always'),
  })
  const { prePropose: spender, deposit } = await module.terms()
  expect(deposit).toEqual({ token: { type: 'cw20', denom: token }, amount: '100', refund: 'always' })

  const expires = { at_height: 1_000_000_000 }
  await send(member, executeMsg(token, { increase_allowance: { spender, amount: '1', expires } }))
  expect(await module.propose(member)).toBe(1)
  expect(await cw20sOf(token, member.address)).toBe(50n)
  const allowance = await chain.client.queryContractSmart(token, {
    allowance: { owner: member.address, spender },
  })
  expect(allowance).toEqual({ allowance: '1', expires: { never: {} } })
})

test('a submission policy refuses whom the contract refuses', async () => {
  const specific = (dao_members, allowlist, denylist) => ({
    submission_policy: { specific: { dao_members, allowlist, denylist } },
  })
  const modules = await modulesBehind(
    'dao-pre-propose-single',
    { submission_policy: { anyone: { denylist: [friend.address] } } },
    specific(true, [friend.address], []),
    specific(true, [], [member.address]),
    specific(false, [friend.address], []),
  )
  const refusals = []
  for (const module of modules) {
    const { policy, prePropose } = await module.terms()
    for (const { address } of [member, friend, stranger]) {
      const refusal = policyRefusal(policy, address, address === member.address)
      expect(await chain.client.queryContractSmart(prePropose, { can_propose: { address } })).toBe(!refusal)
      refusals.push(refusal ?? 'may')
    }
  }
  expect(refusals.join(' ')).toBe(
    'may denied may may may notMember denied notMember notMember notListed may notListed',
  )
})

test('a submission waits for its approver, who approves or rejects it', async () => {
  const [module] = await modulesBehind('dao-pre-propose-approval-single', {
    extension: { approver: friend.address },
    deposit_info: depositOf({ native: 'ugrant' }, '100', 'always'),
  })
  const { prePropose, approver } = await module.terms()
  const pending = async (before?) => (await queryPendingProposals(rpc, { prePropose, before })).items
  const msgs = [bankSend(stranger.address, '5', 'ucosm')]
  expect(approver).toBe(friend.address)
  expect(await module.propose(member, { title: 'Bad' })).toBeUndefined()
  await module.propose(member, { title: 'Good', msgs })
  expect(await pending()).toMatchObject([
    { id: 2, title: 'Good', msgs, proposer: member.address, approver },
    { id: 1, title: 'Bad' },
  ])
  expect(await pending(2)).toMatchObject([{ id: 1 }])
  expect(await module.read(1)).toBeNull()

  await expect(send(member, verdictMsg(prePropose, 2, 'approve'))).rejects.toThrow(/unauthorized/i)
  await send(friend, verdictMsg(prePropose, 2, 'approve'), verdictMsg(prePropose, 1, 'reject'))
  expect(await pending()).toEqual([])
  expect(await module.read(1)).toMatchObject({
    title: 'Good',
    msgs,
    proposer: member.address,
    status: 'open',
  })
  expect(await module.read(2)).toBeNull()
})
