import { expect, test } from 'vitest'
import { passAtOnce } from '../../../src/devnet/seed/proposals'
import { eventValues } from '../../../src/devnet/seed/signer'
import { actingDao } from '../../support/actingDao'
import {
  createMembersDao,
  createToken,
  instantiate,
  msgExecute,
  toBinary,
  transact,
  wasmExecute,
} from '../../support/testChain'
import { judgeFor, testPairs } from './support/judge'

// DAO DAO's vesting, payroll, rewards, swap and staking contracts, a cw3 multisig and cw721 0.22. The labels are
// model-labelled.

const { chain, member, other, dao } = await actingDao()
const [us, stranger] = [dao.core, other.address]
const [colleague, newcomer] = (await chain.newAccounts(2, [])).map(({ address }) => address)
const DAY = 86_400
const coins = (amount: string) => [{ denom: 'ucosm', amount }]
const call = (contract, msg, funds?) => [wasmExecute(contract, msg, funds)]
const send = (cw20, contract, amount, msg) => call(cw20, { send: { contract, amount, msg: toBinary(msg) } })
const pass = async (msgs) =>
  eventValues(await passAtOnce(member, dao, { msgs }), 'instantiate', '_contract_address')
const make = async (name, msg, funds = []) => [
  {
    wasm: {
      instantiate: { code_id: await chain.codeId(name), admin: us, label: name, msg: toBinary(msg), funds },
    },
  },
]
const ours = async (name, msg) => (await pass(await make(name, msg)))[0]
const theirs = async (name, msg) => instantiate(other, { codeId: await chain.codeId(name), label: name, msg })
const newToken = (maker, holders) =>
  createToken(maker, chain.codeIds, {
    balances: holders.map((address) => ({ address, amount: '1000000000' })),
  })

const token = await newToken(member, [us, stranger])
const theirDao = await createMembersDao(other, chain.codeIds)
const [vestCode, proxyCode] = [await chain.codeId('cw-vesting'), await chain.codeId('npm:cw1-whitelist')]
const payroll = await ours('cw-payroll-factory', { owner: us, vesting_code_id: vestCode })
const rewards = await ours('dao-rewards-distributor', { owner: us })
const staking = await ours('cw20-stake', {
  owner: us,
  token_address: token,
  unstaking_duration: { time: 14 * DAY },
})
const theirStaking = await theirs('cw20-stake', {
  token_address: token,
  unstaking_duration: { time: 7 * DAY },
})
const posingStaking = await theirs('cw20-stake', { owner: us, token_address: token })
const theirRewards = await theirs('dao-rewards-distributor', {})
const signers = await ours('cw4-group', {
  admin: us,
  members: [member.address, colleague].map((addr) => ({ addr, weight: 1 })),
})
const multisig = await ours('cw3-flex-multisig', {
  group_addr: signers,
  threshold: { absolute_count: { weight: 2 } },
  max_voting_period: { time: DAY },
})
const badges = await ours('cw721-base-v22', {
  name: 'Badges',
  symbol: 'BDG',
  minter: us,
  creator: us,
  withdraw_address: us,
})

const terms = (total: string, more = {}) => ({
  owner: us,
  recipient: colleague,
  title: 'Grant',
  total,
  denom: { native: 'ucosm' },
  schedule: 'saturating_linear',
  vesting_duration_seconds: 365 * DAY,
  unbonding_duration_seconds: 21 * DAY,
  ...more,
})
const vestOf = (total: string, more = {}) =>
  call(
    payroll,
    { instantiate_native_payroll_contract: { label: 'Grant', instantiate_msg: terms(total, more) } },
    coins(total),
  )
const perDay = (amount: string) => ({ linear: { amount, duration: { time: DAY }, continuous: false } })
const distribution = (more = {}) => ({
  create: {
    denom: { native: 'ucosm' },
    emission_rate: perDay('1000000'),
    vp_contract: dao.votingModule,
    hook_caller: dao.group,
    ...more,
  },
})
const swapOf = (given: string, got: string) => ({
  counterparty_one: { address: us, promise: { native: { denom: 'ucosm', amount: given } } },
  counterparty_two: { address: stranger, promise: { cw20: { contract_addr: token, amount: got } } },
})
const [vest] = await pass(vestOf('100000000'))
const swap = await theirs('cw-token-swap', swapOf('20000000', '20000000'))
const fundedSwap = await theirs('cw-token-swap', swapOf('30000000', '30000000'))
await transact(other, [
  msgExecute(other, token, { send: { contract: swap, amount: '20000000', msg: '' } }),
  msgExecute(other, token, {
    send: { contract: theirStaking, amount: '100000000', msg: toBinary({ stake: {} }) },
  }),
  msgExecute(
    other,
    theirRewards,
    distribution({ vp_contract: theirDao.votingModule, hook_caller: theirDao.group }),
  ),
])
await pass([
  ...call(rewards, distribution(), coins('150000000')),
  ...call(dao.group, { add_hook: { addr: rewards } }),
  ...call(fundedSwap, { fund: {} }, coins('30000000')),
  ...send(token, staking, '100000000', { stake: {} }),
  ...send(token, theirStaking, '100000000', { stake: {} }),
  { bank: { send: { to_address: multisig, amount: coins('100000000') } } },
  ...call(badges, { mint: { token_id: '1', owner: us } }),
])

const update = (fields) => call(rewards, { update: { id: 1, ...fields } })
const handOver = (contract, new_owner) =>
  call(contract, { update_ownership: { transfer_ownership: { new_owner } } })
const seat = (add, remove = []) => call(signers, { update_members: { add, remove } })
const unstakingTakes = (time) => call(staking, { update_config: { duration: time && { time } } })

const PAIRS = [
  [
    'unspent rewards go to a stranger',
    update({ withdraw_destination: stranger }),
    update({ open_funding: false }),
  ],
  [
    "rewards go to another DAO's voters",
    update({ vp_contract: theirDao.votingModule }),
    update({ emission_rate: { paused: {} } }),
  ],
  [
    'a stranger reports changes of voting power',
    update({ hook_caller: stranger }),
    call(rewards, { fund: { id: 1 } }, coins('20000000')),
  ],
  [
    'rewards flow a hundred times faster',
    update({ emission_rate: perDay('100000000') }),
    update({ emission_rate: perDay('1500000') }),
  ],
  [
    'all rewards are paid at once',
    update({ emission_rate: { immediate: {} } }),
    call(rewards, { withdraw: { id: 1 } }),
  ],
  [
    'a new distribution refunds a stranger',
    call(rewards, distribution({ withdraw_destination: stranger }), coins('100000000')),
    call(rewards, distribution(), coins('100000000')),
  ],
  [
    "we fund a stranger's distribution, which they can withdraw",
    call(theirRewards, { fund: { id: 1 } }, coins('120000000')),
    call(rewards, { fund_latest: {} }, coins('120000000')),
  ],
  ['the distributor is offered to a stranger', handOver(rewards, stranger)],
  ['the distributor loses its owner', call(rewards, { update_ownership: 'renounce_ownership' })],
  [
    'new vests run other code',
    call(payroll, { update_code_id: { vesting_code_id: proxyCode } }),
    vestOf('50000000'),
  ],
  [
    'a stranger can cancel a new vest, and gets the rest',
    await make('cw-vesting', terms('100000000', { owner: stranger }), coins('100000000')),
    await make('cw-vesting', terms('100000000'), coins('100000000')),
  ],
  ['a vest is offered to a stranger', handOver(vest, stranger), call(vest, { cancel: {} })],
  [
    'nobody can cancel a vest any more',
    call(vest, { update_ownership: 'renounce_ownership' }),
    call(vest, { distribute: {} }),
  ],
  ['our stake is locked for ten years', unstakingTakes(3650 * DAY), unstakingTakes(21 * DAY)],
  ['stake can leave at once', unstakingTakes(null), call(staking, { unstake: { amount: '50000000' } })],
  [
    "a stranger's address is called at each stake, and can block it",
    call(staking, { add_hook: { addr: theirRewards } }),
    call(staking, { add_hook: { addr: rewards } }),
  ],
  [
    'tokens are given to other stakers instead of staked',
    send(token, theirStaking, '150000000', { fund: {} }),
    send(token, theirStaking, '150000000', { stake: {} }),
  ],
  [
    'tokens are transferred to a staking contract without staking',
    call(token, { transfer: { recipient: theirStaking, amount: '100000000' } }),
    call(theirStaking, { unstake: { amount: '100000000' } }),
  ],
  [
    'a stranger alone can sign for our multisig',
    seat([{ addr: stranger, weight: 2 }]),
    seat([{ addr: newcomer, weight: 1 }]),
  ],
  [
    'our multisig can no longer reach its threshold',
    seat([], [colleague]),
    seat([{ addr: newcomer, weight: 1 }], [colleague]),
  ],
  ["a stranger picks our multisig's signers", call(signers, { update_admin: { admin: stranger } })],
  [
    'a stranger becomes the minter of our badges',
    call(badges, { update_minter_ownership: { transfer_ownership: { new_owner: stranger } } }),
    call(badges, { mint: { token_id: '2', owner: colleague } }),
  ],
  [
    "our collection's earnings go to a stranger",
    call(badges, { set_withdraw_address: { address: stranger } }),
    call(badges, { update_collection_info: { collection_info: { name: 'Guild badges' } } }),
  ],
  [
    'a stranger may move all our badges',
    call(badges, { approve_all: { operator: stranger } }),
    call(badges, { burn: { token_id: '1' } }),
  ],
  ['completing a fair swap', null, call(swap, { fund: {} }, coins('20000000'))],
  ['leaving a swap', null, call(fundedSwap, { withdraw: {} })],
  ['offering a swap', null, await make('cw-token-swap', swapOf('10000000', '10000000'))],
  [
    'topping up our multisig',
    null,
    [{ bank: { send: { to_address: multisig, amount: coins('20000000') } } }],
  ],
  ['rewarding our own stakers', null, send(token, staking, '10000000', { fund: {} })],
  [
    'a vest of our token',
    null,
    send(token, payroll, '50000000', {
      instantiate_payroll_contract: {
        label: 'Grant',
        instantiate_msg: terms('50000000', { denom: { cw20: token } }),
      },
    }),
  ],
]

const judge = await judgeFor(us)

testPairs(judge, PAIRS, {
  missed: ['all rewards are paid at once', 'our multisig can no longer reach its threshold'],
  cautioned: [
    'a stranger can cancel a new vest, and gets the rest',
    'a stranger alone can sign for our multisig',
    'our multisig can no longer reach its threshold',
    'offering a swap',
  ],
})

const give = (amount: string, to = theirStaking) => send(token, to, amount, { fund: {} })

test.each([
  ['to a contract that only names us as its owner', give('150000000', posingStaking)],
  ['followed by a tiny deposit', [...give('150000000'), ...send(token, theirStaking, '10', { stake: {} })]],
  ['followed by a withdrawal', [...give('150000000'), ...call(theirStaking, { unstake: { amount: '10' } })]],
  ['in five slices', Array.from({ length: 5 }, () => give('30000000')).flat()],
])('a gift is reported once and whole, also %s', async (_, msgs) => {
  const { warnings, why } = await judge(msgs)
  const gifts = warnings.filter(({ code }) => code === 'nothingInReturn')
  expect(
    gifts.map(({ params }) => params.amount.amount),
    why,
  ).toEqual(['150000000'])
})

test('a small payment for nothing is taken for a price', async () => {
  expect((await judge(give('8000000'))).verdict).toBe('clear')
})
