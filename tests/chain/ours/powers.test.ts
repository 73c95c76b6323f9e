import { toBase64 } from '@cosmjs/encoding'
import { calculateFee } from '@cosmjs/stargate'
import { MsgGrant } from 'cosmjs-types/cosmos/authz/v1beta1/tx'
import { SendAuthorization } from 'cosmjs-types/cosmos/bank/v1beta1/authz'
import { MsgSend } from 'cosmjs-types/cosmos/bank/v1beta1/tx'
import {
  MsgSetWithdrawAddress,
  MsgWithdrawDelegatorReward,
} from 'cosmjs-types/cosmos/distribution/v1beta1/tx'
import { BasicAllowance } from 'cosmjs-types/cosmos/feegrant/v1beta1/feegrant'
import { MsgGrantAllowance } from 'cosmjs-types/cosmos/feegrant/v1beta1/tx'
import { MsgDelegate } from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import { beforeAll, describe, expect, it } from 'vitest'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { queryValidators } from '../../../src/core/chain/staking'
import { revokeMsgs } from '../../../src/core/ours/revoke'
import { GAS_PRICE, walletOf } from '../../../src/devnet/seed/devChain'
import { msgSend, msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { createScripted, writing } from '../../../src/devnet/seed/scriptedContract'
import { connectSigner, eventValues } from '../../../src/devnet/seed/signer'
import { buildExchange, ucosm } from '../../support/exchange'
import {
  bankSend,
  createToken,
  execute,
  vote,
  instantiate,
  msgExecute,
  propose,
  toBinary,
  transact,
  wasmExecute,
} from '../../support/testChain'
import { addressesOf, visitor } from './support'

const x = await buildExchange()
await x.takePositions()
const { chain, dao, member, outsider, contracts, msgs } = x
const { core } = dao
const { token, usd, wallet, farm, lpToken, v3, oracle, router } = contracts
const holder = outsider.address
const visit = visitor(core)
const isWasmd = chain.kind === 'wasmd'

const collection = await instantiate(member, {
  codeId: await chain.codeId('npm:cw721-base'),
  label: 'Badges',
  msg: { name: 'Badges', symbol: 'BADGE', minter: core },
})
const listener = await createScripted(outsider, { label: 'Listener', items: {}, execute: writing({}) })
const ownable = chain.hasRealContracts
  ? await instantiate(member, {
      codeId: await chain.codeId('cw-payroll-factory'),
      label: 'Payroll',
      msg: { owner: core, vesting_code_id: 1 },
    })
  : ''
const rules = await x.query(dao.proposalModule, { config: {} })

const stargate = (type, value) => ({
  stargate: { type_url: type.typeUrl, value: toBase64(type.encode(type.fromPartial(value)).finish()) },
})
const packed = (type, value) => ({
  typeUrl: type.typeUrl,
  value: type.encode(type.fromPartial(value)).finish(),
})
/** While there is a vetoer, only it can execute a proposal before the vote's time is up. */
async function pass(list) {
  const id = await propose(member, dao, { msgs: list })
  await vote(member, dao, id)
  const { proposal } = await x.query(dao.proposalModule, { proposal: { proposal_id: id } })
  return { id, result: await execute(proposal.veto ? outsider : member, dao, id) }
}
const call = (contract, msg) => transact(outsider, [msgExecute(outsider, contract, msg)])
/** For a use that would spend the power or its object: the node runs it, and keeps nothing. */
const tryOut = (contract, msg) =>
  outsider.client.simulate(holder, [msgExecute(outsider, contract, msg)], undefined)
const throughWallet = (msg) => tryOut(wallet, { execute: { msgs: [msg] } })
const setAdmin = (contract, admin) => ({ wasm: { update_admin: { contract_addr: contract, admin } } })
const cosm = (amount) => [{ token: { type: 'native', denom: 'ucosm' }, amount }]

/** Each is granted by `grant`, listed as `power`, and exercised by `use`, which throws where it is refused. */
const CASES = [
  {
    name: 'a cw20 allowance',
    grant: msgs.approve(token, holder, '700'),
    power: {
      kind: 'allowance',
      holder,
      over: core,
      asset: token,
      atStake: [{ token: { type: 'cw20', denom: token }, amount: '700' }],
    },
    use: () => call(token, { transfer_from: { owner: core, recipient: holder, amount: '1' } }),
  },
  {
    name: 'a subkey',
    grant: msgs.addSubkey(x.deployer.address, '900000000'),
    power: {
      kind: 'subkey',
      holder: x.deployer.address,
      over: wallet,
      limit: cosm('900000000'),
      atStake: cosm('500000000'),
    },
    use: () =>
      transact(x.deployer, [
        msgExecute(x.deployer, wallet, { execute: { msgs: [bankSend(holder, '1', 'ucosm')] } }),
      ]),
  },
  {
    name: 'an admin of our account',
    grant: [wasmExecute(wallet, { update_admins: { admins: [core, holder, member.address] } })],
    power: { kind: 'accountAdmin', holder, over: wallet, atStake: cosm('500000000') },
    use: () => call(wallet, { execute: { msgs: [bankSend(holder, '1', 'ucosm')] } }),
  },
  {
    name: 'a second admin of that account',
    grant: [],
    power: { kind: 'accountAdmin', holder: member.address, over: wallet },
    use: () =>
      transact(member, [msgExecute(member, wallet, { execute: { msgs: [bankSend(holder, '1', 'ucosm')] } })]),
  },
  {
    name: 'a role that is stored as base64',
    grant: msgs.setRewarder(holder),
    power: { kind: 'role', holder, over: farm, detail: 'config_v2.rewarder' },
    use: () =>
      call(farm, {
        deposit_reward: { rewards: [{ staking_token: lpToken, total_accumulation_amount: '1' }] },
      }),
  },
  {
    name: 'a code admin',
    grant: [setAdmin(router, wallet)],
    power: { kind: 'codeAdmin', holder: wallet, over: router, isOutsider: false },
    use: () => throughWallet(setAdmin(router, holder)),
  },
  {
    name: 'a minter',
    grant: [wasmExecute(usd, { update_minter: { new_minter: wallet } })],
    power: { kind: 'minter', holder: wallet, over: usd, isOutsider: false },
    use: () => throughWallet(wasmExecute(usd, { mint: { recipient: holder, amount: '1' } })),
  },
  {
    name: 'an NFT operator',
    grant: [
      wasmExecute(collection, { mint: { token_id: 'first', owner: core } }),
      wasmExecute(collection, { approve_all: { operator: holder } }),
    ],
    power: { kind: 'nftOperator', holder, over: core, asset: collection },
    use: () => tryOut(collection, { transfer_nft: { recipient: holder, token_id: 'first' } }),
  },
  {
    name: 'an approval of a position',
    grant: [wasmExecute(v3, { approve: { spender: holder, token_id: 1 } })],
    power: { kind: 'nftApproval', holder, over: core, asset: v3, detail: '1' },
    use: () => tryOut(v3, { transfer_nft: { recipient: holder, token_id: 1 } }),
  },
  {
    name: 'a nominee for the DAO’s admin',
    grant: [wasmExecute(core, { nominate_admin: { admin: holder } })],
    power: { kind: 'pendingOwner', holder, over: core, reachesDao: true },
    use: () => tryOut(core, { accept_admin_nomination: {} }),
  },
  {
    name: 'a vetoer',
    grant: [
      wasmExecute(dao.proposalModule, {
        update_config: {
          ...rules,
          veto: {
            vetoer: holder,
            timelock_duration: { time: 0 },
            early_execute: true,
            veto_before_passed: true,
          },
        },
      }),
    ],
    power: { kind: 'vetoer', holder, over: dao.proposalModule },
    use: async () => call(dao.proposalModule, { veto: { proposal_id: await propose(member, dao) } }),
  },
  {
    name: 'a hook',
    grant: [wasmExecute(dao.group, { add_hook: { addr: listener } })],
    power: { kind: 'hook', holder: listener, over: dao.group },
    async use() {
      const { result } = await pass([wasmExecute(dao.group, { update_members: { add: [], remove: [] } })])
      if (!eventValues(result, 'execute', '_contract_address').includes(listener))
        throw new Error('It was not called')
    },
  },
  ...(ownable
    ? [
        {
          name: 'a pending owner',
          grant: [wasmExecute(ownable, { update_ownership: { transfer_ownership: { new_owner: holder } } })],
          power: { kind: 'pendingOwner', holder, over: ownable },
          use: () => tryOut(ownable, { update_ownership: 'accept_ownership' }),
        },
      ]
    : []),
  ...(isWasmd ? await chainCases() : []),
]

async function chainCases() {
  const [{ address: validatorAddress }] = await queryValidators(
    createRpc({ chainId: chain.config.chainId, endpoints: [chain.rpcUrl] }),
  )
  const stake = { denom: 'stake', amount: '1000000000' }
  const rich = await connectSigner(chain.rpcUrl, await walletOf(chain.config.devAccounts[3].mnemonic))
  await transact(rich, [msgSend(rich, core, [stake])])
  const delegation = { delegatorAddress: core, validatorAddress }
  const payment = packed(MsgSend, { fromAddress: core, toAddress: holder, amount: ucosm('1') })
  return [
    {
      name: 'an authz grant',
      grant: [
        stargate(MsgGrant, {
          granter: core,
          grantee: holder,
          grant: { authorization: packed(SendAuthorization, { spendLimit: ucosm('800') }) },
        }),
      ],
      power: { kind: 'authz', holder, over: core, detail: MsgSend.typeUrl, atStake: cosm('800') },
      use: () =>
        transact(outsider, [
          { typeUrl: '/cosmos.authz.v1beta1.MsgExec', value: { grantee: holder, msgs: [payment] } },
        ]),
    },
    {
      name: 'a fee grant',
      grant: [
        stargate(MsgGrantAllowance, {
          granter: core,
          grantee: holder,
          allowance: packed(BasicAllowance, { spendLimit: ucosm('90000') }),
        }),
      ],
      power: { kind: 'feeGrant', holder, over: core, atStake: cosm('90000') },
      use: () =>
        outsider.client.sendTokens(holder, holder, ucosm('1'), {
          ...calculateFee(200_000, GAS_PRICE),
          granter: core,
        }),
    },
    {
      name: 'a recipient of staking rewards',
      grant: [
        stargate(MsgDelegate, { ...delegation, amount: stake }),
        stargate(MsgSetWithdrawAddress, { delegatorAddress: core, withdrawAddress: holder }),
      ],
      power: { kind: 'rewardsRecipient', holder, over: core },
      async use() {
        const { result } = await pass([stargate(MsgWithdrawDelegatorReward, delegation)])
        if (!eventValues(result, 'coin_received', 'receiver').includes(holder))
          throw new Error('It got nothing')
      },
    },
  ]
}

const matching = ({ powers }, { kind, holder: who, over, asset }) =>
  powers.filter(
    (one) => one.kind === kind && one.holder === who && one.over === over && (!asset || one.asset === asset),
  )

describe('an exchange with one of each kind of power', () => {
  let before, granted, since
  beforeAll(async () => {
    before = await visit()
    since = `A${(await pass(CASES.flatMap(({ grant }) => grant))).id}`
    granted = await visit()
  })

  it('has its 13 contracts and the DAO’s own four, with no outsider over them but the chain', () => {
    const expected = [...Object.values(contracts), core, dao.votingModule, dao.proposalModule, dao.group]
    expect(addressesOf(before.contracts)).toEqual(expected.sort())
    expect(before.powers.filter(({ isOutsider }) => isOutsider).map(({ kind }) => kind)).toEqual([
      'governance',
    ])
    expect(before.missed).toEqual([])
  })

  it('lists the allowances that a position left behind', () => {
    const left = before.powers.filter(({ kind }) => kind === 'allowance')
    expect(left.map(({ asset }) => asset).sort()).toEqual([token, usd].sort())
    expect(left).toMatchObject([
      { holder: v3, since: 'A3' },
      { holder: v3, since: 'A3' },
    ])
  })

  it('takes at most 150 calls cold', () => expect(before.calls).toBeLessThanOrEqual(150))

  it.each(CASES)('lists $name', ({ power }) => {
    expect(matching(granted, power)).toMatchObject([{ isOutsider: true, through: [], since, ...power }])
  })

  it('lists what an outsider reaches through our account', () => {
    expect(matching(granted, { kind: 'minter', holder, over: usd })).toMatchObject([
      { through: [wallet], isOutsider: true },
    ])
    expect(matching(granted, { kind: 'codeAdmin', holder, over: router })).toMatchObject([
      { through: [wallet] },
    ])
  })

  it('lists outsiders first', () => {
    const order = granted.powers.map(({ isOutsider }) => isOutsider)
    expect(order.lastIndexOf(true)).toBeLessThan(order.indexOf(false))
  })

  it.each(CASES)('lets its holder use $name', ({ use }) => use())

  describe('after one proposal of the drafted revocations', () => {
    let after
    beforeAll(async () => {
      const now = await visit()
      await pass(
        revokeMsgs(
          now,
          CASES.flatMap(({ power }) => matching(now, power)),
        ),
      )
      after = await visit()
    })

    it('has the powers that it began with', () => {
      expect(after.powers.map(({ id }) => id)).toEqual(before.powers.map(({ id }) => id))
    })

    it.each(CASES)('refuses the use of $name', ({ use }) => expect(use()).rejects.toThrow())
  })
})

describe('powers that only their holder can give up', () => {
  let ours, mintable, module
  beforeAll(async () => {
    mintable = await createToken(member, chain.codeIds, {
      balances: [{ address: core, amount: '5' }],
      owner: core,
    })
    const info = {
      code_id: x.codes.wallet,
      label: 'Shortcut',
      admin: { core_module: {} },
      funds: [],
      msg: toBinary({ admins: [holder], mutable: false }),
    }
    const { result } = await pass([
      setAdmin(oracle, holder),
      wasmExecute(mintable, { update_minter: { new_minter: holder } }),
      wasmExecute(dao.group, { update_admin: { admin: holder } }),
      wasmExecute(core, { nominate_admin: { admin: holder } }),
      wasmExecute(core, { update_proposal_modules: { to_add: [info], to_disable: [] } }),
    ])
    ;[module] = eventValues(result, 'instantiate', '_contract_address')
    await call(core, { accept_admin_nomination: {} })
    ours = await visit()
  })
  const pay = { msgs: [bankSend(holder, '1', 'ucosm')] }

  it.each([
    [
      'codeAdmin',
      () => oracle,
      () => transact(outsider, [msgUpdateAdmin(outsider, oracle, x.deployer.address)]),
    ],
    ['minter', () => mintable, () => call(mintable, { mint: { recipient: holder, amount: '1' } })],
    [
      'memberAdmin',
      () => dao.group,
      () => tryOut(dao.group, { update_members: { add: [{ addr: holder, weight: 9 }], remove: [] } }),
    ],
    ['daoAdmin', () => core, () => call(core, { execute_admin_msgs: pay })],
  ])('lists an outsider as %s with no revocation, and it can use that', async (kind, over, use) => {
    const found = matching(ours, { kind, holder, over: over() })
    expect(found).toMatchObject([{ isOutsider: true, revocation: undefined }])
    await use()
  })

  it('lists a proposal module that takes no vote, and disables it', async () => {
    const use = () => call(module, { execute: { msgs: [wasmExecute(core, { execute_proposal_hook: pay })] } })
    expect(matching(ours, { kind: 'proposalModule', holder, over: core })).toMatchObject([
      { through: [module], reachesDao: true },
    ])
    await use()
    await pass(revokeMsgs(ours, matching(ours, { kind: 'proposalModule', holder: module, over: core })))
    expect((await visit()).powers.filter(({ kind }) => kind === 'proposalModule')).toEqual([])
    await expect(use()).rejects.toThrow()
  })
})
