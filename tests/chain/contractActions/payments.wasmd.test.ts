import { beforeAll, expect, test } from 'vitest'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { actingDao } from '../../support/actingDao'

const YEAR = 365 * 86_400

let acting

beforeAll(async () => {
  acting = await actingDao(['cw-payroll-factory', 'cw-vesting', 'dao-rewards-distributor'])
})

test('vesting is set up, and payments are created, paid out and cancelled', async () => {
  const { run, query, balance, dao, chain } = acting
  const token = await acting.newToken()
  const recipient = exampleAddress('wasm', 61)
  const [factory] = await run(['createVestingFactory', { label: 'Payroll' }])

  // Both began a year ago and last ten. The second has vested 400 and stays there for years.
  const start = `${Math.floor(Date.now() / 1000) - YEAR}000000000`
  const terms = { factory, recipient, title: 'Salary', amount: '1000', start, seconds: String(10 * YEAR) }
  const steps = [
    [1, '0'],
    [2, '400'],
    [5 * YEAR, '400'],
    [10 * YEAR, '1000'],
  ].map(([after, vested]) => ({ after: String(after), vested }))
  const [even, stepped] = await run(
    ['setUpVesting', { factory }],
    ['createVest', { ...terms, denom: 'ucosm' }],
    ['createVest', { ...terms, type: 'cw20', denom: token, schedule: 'steps', steps }],
  )
  const { item } = await query(dao.core, { get_item: { key: 'widget:vesting' } })
  expect(JSON.parse(item).factories[chain.config.chainId].address).toBe(factory)
  expect([await balance(even), await balance(stepped, token)]).toEqual([1000n, 1000n])

  await run(['payOutVest', { vest: even, amount: '25' }], ['payOutVest', { vest: stepped }])
  expect([await balance(recipient), await balance(recipient, token)]).toEqual([25n, 400n])

  await run(['cancelVest', { vest: stepped }])
  expect(await balance(dao.core, token)).toBe(600n)
})

test('reward distributions are created, funded, updated, paused, resumed and withdrawn from', async () => {
  const { run, query, balance, dao, other } = acting
  const token = await acting.newToken()
  const [distributor] = await run(['createDistributor', { label: 'Rewards' }])
  const state = (id) => query(distributor, { distribution: { id } })
  const savedRate = async () =>
    (await query(dao.core, { get_item: { key: `rewards_saved_rate:${distributor}:1` } })).item
  const perYear = (amount) => ({
    kind: 'linear',
    amount,
    duration: { unit: 'time', count: String(YEAR) },
    continuous: false,
  })
  const onWire = (amount) => ({ linear: { amount, duration: { time: YEAR }, continuous: false } })
  const terms = { distributor, rate: perYear('10'), votingModule: dao.votingModule, hookCaller: dao.group }
  const first = { distributor, id: '1' }

  await run(
    ['createDistribution', { ...terms, token: { type: 'native', denom: 'ucosm' } }],
    [
      'createDistribution',
      { ...terms, token: { type: 'cw20', denom: token }, hook: 'leave', withdrawTo: other.address },
    ],
    ['fundDistribution', { ...first, denom: 'ucosm', amount: '500' }],
    ['fundDistribution', { distributor, which: 'latest', type: 'cw20', denom: token, amount: '100' }],
    ['updateDistribution', { ...first, rate: perYear('20'), funders: 'owner' }],
  )
  expect((await query(dao.group, { hooks: {} })).hooks).toContain(distributor)
  expect(await state(1)).toMatchObject({
    funded_amount: '500',
    open_funding: false,
    active_epoch: { emission_rate: onWire('20') },
  })
  expect(await state(2)).toMatchObject({ funded_amount: '100', open_funding: true, denom: { cw20: token } })

  await run(['pauseDistribution', { ...first, rate: perYear('20') }])
  expect((await state(1)).active_epoch.emission_rate).toEqual({ paused: {} })
  expect(JSON.parse(await savedRate())).toEqual(onWire('20'))

  await run(
    ['resumeDistribution', { ...first, rate: perYear('20') }],
    ['withdrawDistribution', { distributor, id: '2' }],
  )
  expect((await state(1)).active_epoch.emission_rate).toEqual(onWire('20'))
  expect(await savedRate()).toBeNull()
  expect(await balance(other.address, token)).toBe(1100n)
})
