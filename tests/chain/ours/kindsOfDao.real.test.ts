import { expect, it } from 'vitest'
import { revokeMsgs } from '../../../src/core/ours/revoke'
import { passProposal } from '../../support/actingDao'
import { createMembersDao, createToken, msgExecute, transact, wasmExecute } from '../../support/testChain'
import { chain, createFlexMultisig, createV1Dao, weighted } from '../daos/fixtures'
import { addressesOf, visitor } from './support'

const outsidersOf = ({ powers }) =>
  powers
    .filter(({ kind, isOutsider }) => isOutsider && kind !== 'governance')
    .map(({ kind, holder, over }) => [kind, holder, over])

it('a staked DAO has its staking and pre-propose contracts, and no outsider over them', async () => {
  const { core, votingModule, proposalModule, preProposeModule } = chain.stakedDao
  const staking = await chain.client.queryContractSmart(votingModule, { staking_contract: {} })
  const ours = await visitor(core)()
  const modules = ours.contracts.filter(({ kind }) => kind === 'module')
  expect(addressesOf(modules)).toEqual([votingModule, proposalModule, preProposeModule, staking].sort())
  expect([outsidersOf(ours), ours.missed]).toEqual([[], []])
  expect(ours.decisiveness.answer).not.toBe('unknown')
})

it('a multisig has its group, and knows how many signers it needs', async () => {
  const accounts = await chain.newAccounts(2)
  const { address, group } = await createFlexMultisig(accounts[0], weighted(accounts, [1, 1]))
  const ours = await visitor(address)()
  expect([outsidersOf(ours), ours.missed]).toEqual([[], []])
  expect(ours.contracts).toMatchObject([{ address }, { address: group, kind: 'module' }])
  expect(ours.decisiveness.modules).toMatchObject([{ needed: '2' }])
})

it('a first-version DAO has its modules, and takes none of them for a power', async () => {
  const member = await chain.newAccount()
  const voting = { cw4_group_code_id: chain.codeIds['cw4-group'], initial_members: weighted([member], [1]) }
  const core = await createV1Dao(member, ['cw4-voting', voting])
  const ours = await visitor(core)()
  expect(ours.contracts.map(({ kind }) => kind)).toEqual(['dao', 'module', 'module', 'module'])
  expect([ours.powers.map(({ kind }) => kind), ours.missed]).toEqual([['governance'], []])
})

it('an allowance that a sub DAO gave is listed, and its parent takes it back', async () => {
  const [member, steward, spender] = await chain.newAccounts(3)
  const proposal = { close_proposal_on_execution_failure: false }
  const parent = await createMembersDao(member, chain.codeIds, { proposal })
  const child = await createMembersDao(steward, chain.codeIds, { core: { admin: parent.core } })
  const token = await createToken(steward, chain.codeIds, {
    balances: [{ address: steward.address, amount: '50' }],
  })
  await transact(steward, [
    msgExecute(steward, token, { send: { contract: child.core, amount: '50', msg: '' } }),
  ])
  await passProposal(steward, child, [
    wasmExecute(token, { increase_allowance: { spender: spender.address, amount: '80' } }),
  ])
  await passProposal(member, parent, [
    wasmExecute(parent.core, { update_sub_daos: { to_add: [{ addr: child.core }], to_remove: [] } }),
  ])

  const ours = await visitor(parent.core)()
  expect(ours.contracts.find(({ address }) => address === child.core)).toMatchObject({
    kind: 'subDao',
    reason: 'stored',
  })
  expect(outsidersOf(ours)).toEqual([['allowance', spender.address, child.core]])
  const allowance = ours.powers.find(({ kind }) => kind === 'allowance')
  expect(allowance.atStake).toMatchObject([{ amount: '50' }])
  await passProposal(member, parent, revokeMsgs(ours, [allowance]))
  expect(outsidersOf(await visitor(parent.core)())).toEqual([])
})
