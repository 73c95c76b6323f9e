import { expect, it } from 'vitest'
import { revokeMsgs } from '../../../src/core/ours/revoke'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { passProposal } from '../../support/actingDao'
import { createMembersDao, instantiate, testChain, wasmExecute } from '../../support/testChain'
import { visitor } from './support'

const chain = await testChain()
const [member, outsider] = await chain.newAccounts(2)
const dao = await createMembersDao(member, chain.codeIds)
const { core } = dao
const holder = outsider.address
const pass = (...msgs) => passProposal(member, dao, msgs)
const storing = (items) => createScripted(member, { label: 'Stand-in', items, execute: writing({}) })

async function powersOver(contract) {
  const ours = await visitor(core)({ added: [contract] })
  const powers = ours.powers.filter(({ over }) => over === contract)
  return { powers, msgs: revokeMsgs(ours, powers) }
}

it('a subkey’s leave to stake is listed, and is gone after its revocation', async () => {
  const msg = { admins: [core], mutable: true }
  const wallet = await instantiate(member, {
    codeId: await chain.codeId('npm:cw1-subkeys'),
    label: 'Ops',
    msg,
  })
  const permissions = { delegate: true, redelegate: false, undelegate: true, withdraw: false }
  await pass(wasmExecute(wallet, { set_permissions: { spender: holder, permissions } }))
  const { powers, msgs } = await powersOver(wallet)
  expect(powers).toMatchObject([{ kind: 'subkey', holder, detail: 'delegate, undelegate' }])

  await pass(...msgs)
  const left = await chain.client.queryContractSmart(wallet, { permissions: { spender: holder } })
  expect(Object.values(left)).toEqual([false, false, false, false])
  expect((await powersOver(wallet)).powers).toEqual([])
})

// The issuer needs a token factory, which neither test node has. The keys are those of cw-tokenfactory-issuer's state.rs.
it('an issuer’s allowances to mint and to burn are listed, and set to nothing', async () => {
  const denom = `factory/${core}/credit`
  const issuer = await storing({
    denom,
    ownership: { owner: core, pending_owner: null, pending_expiry: null },
    [`\0\x11minter_allowances${holder}`]: '70',
    [`\0\x11minter_allowances${member.address}`]: '0',
    [`\0\x11burner_allowances${holder}`]: '30',
  })
  const { powers, msgs } = await powersOver(issuer)
  expect(powers).toMatchObject([
    { kind: 'minter', holder, limit: [{ token: { denom }, amount: '70' }] },
    { kind: 'burner', holder, limit: [{ token: { denom }, amount: '30' }] },
  ])
  expect(msgs).toEqual([
    wasmExecute(issuer, { set_minter_allowance: { address: holder, allowance: '0' } }),
    wasmExecute(issuer, { set_burner_allowance: { address: holder, allowance: '0' } }),
  ])
})

it('no draft puts the DAO in the place of an oracle that our contract calls', async () => {
  const oracle = await storing({})
  const market = await storing({ config: { owner: core, oracle } })
  await pass(wasmExecute(market, { update_config: { oracle } }))
  expect(await powersOver(market)).toMatchObject({ powers: [{ kind: 'role', holder: oracle }], msgs: [] })
})

it('no draft repeats a call that does something else than replace a role’s holder', async () => {
  const vault = await storing({ state: { owner: core, operator: holder } })
  await pass(wasmExecute(vault, { remove_operator: { operator: holder } }))
  expect(await powersOver(vault)).toMatchObject({ powers: [{ kind: 'role', holder }], msgs: [] })
})
