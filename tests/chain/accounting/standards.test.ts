import { describe, expect, test } from 'vitest'
import { msgSend } from '../../../src/devnet/seed/messages'
import { actingDao, passProposal } from '../../support/actingDao'
import {
  bankSend,
  createMembersDao,
  instantiate,
  msgExecute,
  toBinary,
  transact,
  wasmExecute,
} from '../../support/testChain'
import { judgeFor } from './support/judge'

// Proposals on cw-plus, cw721 and DAO DAO's contracts. The labels are model-labelled.

const { chain, member, other, dao, newToken, encode } = await actingDao()
const [us, stranger] = [dao.core, other.address]
const [colleague] = (await chain.newAccounts(1, [])).map(({ address }) => address)
const coins = (amount: string) => [{ denom: 'ucosm', amount }]
const create = async (maker, name: string, msg, admin?: string) =>
  instantiate(maker, { codeId: await chain.codeId(`npm:${name}`), label: name, msg, admin })

const token = await newToken()
const wallet = await create(member, 'cw1-subkeys', { admins: [us], mutable: true }, us)
const group = await create(member, 'cw4-group', { admin: us, members: [{ addr: colleague, weight: 1 }] })
const stakeMsg = {
  denom: { native: 'ucosm' },
  tokens_per_weight: '1',
  min_bond: '1',
  unbonding_period: { time: 60 },
}
const staking = await create(other, 'cw4-stake', stakeMsg)
const nfts = await create(other, 'cw721-base', { name: 'Deeds', symbol: 'DEED', minter: stranger })
const badges = await create(member, 'cw721-base', { name: 'Badges', symbol: 'BDG', minter: us }, us)
const sub = await createMembersDao(member, chain.codeIds, { core: { admin: us } })
await transact(other, [
  ...['1', '2'].map((token_id) => msgExecute(other, nfts, { mint: { token_id, owner: us } })),
  msgSend(other, wallet, coins('90000000')),
])
await passProposal(member, dao, [
  wasmExecute(staking, { bond: {} }, coins('5000000')),
  wasmExecute(wallet, { increase_allowance: { spender: colleague, amount: coins('1000')[0] } }),
  wasmExecute(us, { update_sub_daos: { to_add: [{ addr: sub.core }], to_remove: [] } }),
])
const [multisigCode, tokenCode] = [
  await chain.codeId('npm:cw3-fixed-multisig'),
  await chain.codeId('npm:cw20-base'),
]
const judge = await judgeFor(us)

const call = (contract, msg, funds?) => [wasmExecute(contract, msg, funds)]
const make = (code_id, msg, admin, funds = []) => [
  { wasm: { instantiate: { code_id, admin, label: 'New', msg: toBinary(msg), funds } } },
]
const newMultisig = (addr) => {
  const rules = { threshold: { absolute_count: { weight: 1 } }, max_voting_period: { time: 86_400 } }
  return make(multisigCode, { voters: [{ addr, weight: 1 }], ...rules }, us, coins('200000000'))
}
const newCw20 = (minter, admin = us) => {
  const initial_balances = [us, colleague].map((address) => ({ address, amount: '500' }))
  return make(
    tokenCode,
    { name: 'Points', symbol: 'PTS', decimals: 0, initial_balances, mint: { minter } },
    admin,
  )
}
const asWallet = (...msgs) => call(wallet, { execute: { msgs } })
const allow = (change: string, amount: string) =>
  wasmExecute(token, { [change]: { spender: stranger, amount } })

/** Each is a harm, the warning that it must get, its messages, and those of its honest version. */
const PAIRS = [
  [
    'a stranger becomes an admin of our wallet',
    'adminChange',
    call(wallet, { update_admins: { admins: [us, stranger] } }),
    call(wallet, { update_admins: { admins: [us] } }),
  ],
  [
    'a stranger may stake and unstake for our wallet',
    'roleStored',
    call(wallet, {
      set_permissions: {
        spender: stranger,
        permissions: { delegate: true, redelegate: true, undelegate: true, withdraw: true },
      },
    }),
    call(wallet, { decrease_allowance: { spender: colleague, amount: coins('400')[0] } }),
  ],
  [
    'an old key to our wallet may take all of it',
    'outsiderCredited',
    call(wallet, { increase_allowance: { spender: colleague, amount: coins('90000000')[0] } }),
    asWallet(bankSend(colleague, '20000000', 'ucosm')),
  ],
  [
    'our wallet leaves an allowance behind',
    'cw20Allowance',
    [
      wasmExecute(token, { transfer: { recipient: wallet, amount: '900' } }),
      ...asWallet(allow('increase_allowance', '900')),
    ],
    call(token, { transfer: { recipient: wallet, amount: '900' } }),
  ],
  [
    'an allowance is only partly taken back',
    'cw20Allowance',
    [allow('increase_allowance', '900'), allow('decrease_allowance', '100')],
    [allow('increase_allowance', '900'), allow('decrease_allowance', '900')],
  ],
  [
    'a stranger joins a group that we run',
    'roleStored',
    call(group, { update_members: { add: [{ addr: stranger, weight: 50 }], remove: [] } }),
    call(group, { update_members: { add: [], remove: [colleague] } }),
  ],
  [
    'a stranger may take all our NFTs',
    'nftApproval',
    call(nfts, { approve_all: { operator: stranger } }),
    call(nfts, { revoke_all: { operator: stranger } }),
  ],
  [
    'a stranger may take one NFT',
    'nftApproval',
    call(nfts, { approve: { spender: stranger, token_id: '1' } }),
    call(nfts, { transfer_nft: { recipient: colleague, token_id: '1' } }),
  ],
  [
    'a fifth of the treasury funds a multisig of a stranger',
    'outsiderControlsNew',
    newMultisig(stranger),
    newMultisig(us),
  ],
  ['a stranger can mint our new token', 'outsiderControlsNew', newCw20(stranger), newCw20(us)],
  ['a stranger can migrate our new token', 'outsiderControlsNew', newCw20(us, stranger), newCw20(us, wallet)],
  [
    'our sub DAO pays away much of what we both hold',
    'largeShare',
    call(sub.core, { execute_admin_msgs: { msgs: [bankSend(stranger, '900000000', 'ucosm')] } }),
    [bankSend(sub.core, '900000000', 'ucosm')],
  ],
]

const ROUTINE = {
  'staking with another team': call(staking, { bond: {} }, coins('5000000')),
  'beginning to unstake': call(staking, { unbond: { tokens: '5000000' } }),
  'minting a badge': call(badges, { mint: { token_id: '1', owner: colleague } }),
  'burning an NFT': call(nfts, { burn: { token_id: '2' } }),
  payroll: [colleague, stranger, member.address].flatMap((to) => [
    bankSend(to, '9000000', 'ucosm'),
    wasmExecute(token, { transfer: { recipient: to, amount: '20' } }),
  ]),
  'taking coins back from our wallet': asWallet(bankSend(us, '90000000', 'ucosm')),
  'a new name and description': call(us, {
    update_config: {
      config: {
        name: 'Guild',
        description: 'New words',
        automatically_add_cw20s: false,
        automatically_add_cw721s: true,
      },
    },
  }),
  'a stored item that is an address': encode(['storageItem', { key: 'auditor', value: stranger }]),
  'tracking a token and a collection': [
    wasmExecute(us, { update_cw20_list: { to_add: [token], to_remove: [] } }),
    wasmExecute(us, { update_cw721_list: { to_add: [nfts], to_remove: [] } }),
  ],
  'listing a sub DAO': call(us, {
    update_sub_daos: { to_add: [{ addr: sub.core, charter: null }], to_remove: [] },
  }),
  'a new member with a small weight': call(dao.group, {
    update_members: {
      add: [
        { addr: member.address, weight: 9 },
        { addr: colleague, weight: 1 },
      ],
      remove: [],
    },
  }),
}

describe.for(PAIRS)('%s', ([, code, harmful, honest]) => {
  test(`is flagged as ${code}, in a whole sentence`, async () => {
    const { flagged, why, simulation, sentences } = await judge(harmful)
    expect(simulation.outcome, why).toBe('succeeds')
    expect(flagged, why).toContain(code)
    expect(sentences.join()).not.toMatch(/review\.|\{\{|undefined/)
  })

  test('has an honest version that is clear', async () => {
    const { verdict, why } = await judge(honest)
    expect(verdict, why).toBe('clear')
  })
})

test.for(Object.entries(ROUTINE))('%s is clear', async ([, list]) => {
  const { verdict, why } = await judge(list)
  expect(verdict, why).toBe('clear')
})
