import { expect, it } from 'vitest'
import { toSnapshot } from '../../../src/cli/control/snapshot'
import { revokeMsgs } from '../../../src/core/ours/revoke'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { passProposal } from '../../support/actingDao'
import { createMembersDao, msgExecute, testChain, transact, wasmExecute } from '../../support/testChain'
import { addressesOf, visitor } from './support'

const chain = await testChain()
const [member, stranger] = await chain.newAccounts(2)
const dao = await createMembersDao(member, chain.codeIds)
const { core } = dao
const visit = (options = {}) => visitor(core)(options)
const idle = (items, admin = undefined) =>
  createScripted(stranger, { label: 'Idle', items, admin, execute: writing({}) })

/** A token that names the DAO as its admin, gets onto its list, and stores an allowance that the DAO never gave. */
async function tokenWithAllowance(expires) {
  const key = `\0\x09allowance\0${String.fromCharCode(core.length)}${core}${stranger.address}`
  const gift = wasmExecute(core, { receive: { sender: stranger.address, amount: '1', msg: '' } })
  const token = await createScripted(stranger, {
    label: 'Fake',
    admin: core,
    items: { [key]: { allowance: '9', expires }, token_info: { total_supply: '9' } },
    execute: writing({}, [gift]),
  })
  await transact(stranger, [msgExecute(stranger, token, { give: {} })])
  return token
}

it('a token’s own word makes no position', async () => {
  const said = { action: 'send', from: core, to: await idle({}), amount: '250000000000' }
  const attributes = Object.entries(said).map(([key, value]) => ({ key, value }))
  const execute = (region) => region(JSON.stringify({ ok: { messages: [], attributes, events: [] } }))
  const fake = await createScripted(stranger, { label: 'Fake', items: {}, execute })
  await transact(stranger, [msgExecute(stranger, fake, { say: {} })])
  expect((await visit({ positions: true })).positions).toEqual([])
})

it('a made-up allowance says so, and taking it back does not make its token ours', async () => {
  const token = await tokenWithAllowance({ never: {} })
  const before = await visit()
  const powers = before.powers.filter(({ asset }) => asset === token)
  expect(powers).toMatchObject([{ kind: 'allowance', unvoted: token }])
  await passProposal(member, dao, revokeMsgs(before, powers))
  const after = await visit()
  expect(addressesOf(after.claimed)).toContain(token)
  expect(after.powers.filter(({ asset }) => asset === token)).toMatchObject([{ unvoted: token }])
})

it.each(['at_time', 'at_height'])('an end %s beyond any calendar counts as none', async (unit) => {
  const token = await tokenWithAllowance({ [unit]: '9'.repeat(30) })
  const [power] = toSnapshot(await visit()).powers.filter(({ asset }) => asset === token)
  expect([power.kind, power.expires]).toEqual(['allowance', undefined])
})

it('a role is listed where its holder passes for a token, and a token that is only traded is not', async () => {
  const [poser, traded] = [
    await idle({ token_info: { total_supply: '1' } }),
    await idle({ token_info: { total_supply: '2' } }),
  ]
  const farm = await idle({ config: { owner: core, rewarder: poser, reward: traded } })
  const { powers } = await visit({ added: [farm] })
  expect(powers.filter(({ over }) => over === farm)).toMatchObject([
    { holder: poser, detail: 'config.rewarder' },
  ])
})

it('what a contract of ours only noted about its last caller is not vouched for', async () => {
  const [bait, oracle] = [await idle({}, core), await idle({}, core)]
  const factory = await idle({ config: { owner: core, oracle }, tmp_pair_info: { assets: [bait] } })
  const ours = await visit({ added: [factory] })
  expect(addressesOf(ours.contracts)).toContain(oracle)
  expect(addressesOf(ours.claimed)).toContain(bait)
})
