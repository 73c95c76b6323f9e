import { fromBase64, fromHex, fromUtf8, toBase64 } from '@cosmjs/encoding'
import * as authz from 'cosmjs-types/cosmos/authz/v1beta1/query'
import * as bank from 'cosmjs-types/cosmos/bank/v1beta1/query'
import * as feegrant from 'cosmjs-types/cosmos/feegrant/v1beta1/query'
import * as gov from 'cosmjs-types/cosmos/gov/v1/query'
import * as protocolPool from 'cosmjs-types/cosmos/protocolpool/v1/query'
import * as staking from 'cosmjs-types/cosmos/staking/v1beta1/query'
import { describe, expect, test } from 'vitest'
import { queryAllBalances } from '../../../src/core/chain/bank'
import { queryConnections, queryInterchainAccount, queryTransferChannels } from '../../../src/core/chain/ibc'
import { sendTransaction } from '../../../src/core/chain/sendTransaction'
import { queryDelegations, queryStakingDenom, queryValidators } from '../../../src/core/chain/staking'
import { availableWallets } from '../../../src/core/chain/wallets/wallets'
import { queryCodeChecksum } from '../../../src/core/chain/wasm'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { predictAddress } from '../../../src/core/cosmos/predictAddress'
import { operatedValidator } from '../../../src/core/cosmos/validatorAddress'
import { compressCode, uploadChecksum } from '../../../src/core/cosmos/wasmCode'
import { queryChainProposalsIn } from '../../../src/core/gov/queryChainProposals'
import { runReview } from '../../../src/core/review/runReview'
import { npmBytecode } from '../../../src/devnet/seed/contracts'
import { bankSend, wasmExecute } from '../../../src/devnet/seed/messages'
import { eventValues, firstEventValue } from '../../../src/devnet/seed/signer'
import { ask, balance, codeIds, config, dao, encode, member, pass, rpc } from './fixture'
import { finishChannel, LOOPBACK, openTransferChannel, relayPacket } from './relayer'

// The tests share one DAO and run in order: later ones use the stake and the validator of earlier ones.

const stake = (amount: string) => ({ denom: 'stake', amount })
const cosm = (amount: string) => ({ denom: 'ucosm', amount })
const stranger = (seed: number) => exampleAddress('wasm', seed)
const [{ address: validator }] = await queryValidators(rpc)
const own = operatedValidator(dao.core)
const ownValidator = async () => (await ask(staking, 'Validator', { validatorAddr: own })).validator
const stakedWith = async (address: string) =>
  (await queryDelegations(rpc, dao.core)).find((one) => one.validator === address)?.amount

async function inactiveIn(msg) {
  const request = { msgs: [msg], sender: dao.core, stage: { name: 'draft' } }
  const { simulation, warnings } = await runReview({ rpc, chain: config }, request, { catalogue: () => [] })
  expect(simulation.outcome).toBe('succeeds')
  return warnings.filter(({ code }) => code === 'inactiveValidator').map(({ params }) => params.to)
}

async function sendAsMember(...messages) {
  const account = await availableWallets(config)
    .find(({ name }) => name === member.name)
    .connect()
  const outcome = await sendTransaction({ rpc, chain: config, account, messages })
  expect(outcome.state, outcome.reason).toBe('succeeded')
  return outcome.tx
}

describe('staking', () => {
  test('create, edit, claim the commission of and unjail a validator', async () => {
    expect(await queryStakingDenom(rpc)).toBe('stake')
    await pass(
      encode('createValidator', {
        moniker: 'Zürich 🎉',
        website: 'kept.example',
        rate: '0.125',
        ...stake('5000000'),
      }),
      encode('editValidator', { moniker: null, details: 'Edited', rate: null, minSelfDelegation: '1000' }),
    )
    expect(await ownValidator()).toMatchObject({
      description: { moniker: 'Zürich 🎉', website: 'kept.example', details: 'Edited' },
      commission: { commissionRates: { rate: '125000000000000000' } },
      minSelfDelegation: '1000',
    })
    // No node signs for it.
    await expect.poll(async () => (await ownValidator()).jailed, { timeout: 120_000 }).toBe(true)
    expect(await queryValidators(rpc)).toContainEqual({ address: own, moniker: 'Zürich 🎉', active: false })
    expect(await inactiveIn(encode('delegate', { validator: own, ...stake('1000') }))).toEqual([own])
    expect(await inactiveIn(encode('delegate', { validator, ...stake('1000') }))).toEqual([])

    const before = await balance(dao.core, 'stake')
    const result = await pass(encode('withdrawCommission'), encode('unjailValidator'))
    expect(await balance(dao.core, 'stake')).toBeGreaterThan(before)
    const { validator: after } = await ask(staking, 'Validator', { validatorAddr: own }, result.height)
    expect(after.jailed).toBe(false)
  })

  test.each([
    ['native', '4000000'],
    ['stargate', '8000000'],
  ])('delegate, undelegate, redelegate and claim, spelled %s', async (spelling, total) => {
    const payee = stranger(spelling.length)
    await pass(
      encode('delegate', { spelling, validator, ...stake('4000700') }),
      encode('undelegate', { spelling, validator, ...stake('500') }),
      encode('redelegate', { spelling, from: validator, to: own, ...stake('200') }),
      encode('setWithdrawAddress', { spelling, address: payee }),
    )
    expect(await stakedWith(validator)).toBe(total)
    expect(await balance(payee, 'stake')).toBe(0n)
    await pass(encode('claimRewards', { spelling, validator }))
    expect(await balance(payee, 'stake')).toBeGreaterThan(0n)
  })
})

test('burn, and fund the community pool', async () => {
  const supply = async () => BigInt((await ask(bank, 'SupplyOf', { denom: 'ucosm' })).amount.amount)
  const [held, existing] = [await balance(dao.core), await supply()]
  await pass(
    encode('burn', { coins: [cosm('7')] }),
    encode('fundCommunityPool', {
      spelling: 'stargate',
      type: '/cosmos.protocolpool.v1.MsgFundCommunityPool',
      coins: [cosm('300000000')],
    }),
  )
  expect([await balance(dao.core), await supply()]).toEqual([held - 300_000_007n, existing - 7n])
  expect((await ask(protocolPool, 'CommunityPool', {})).pool).toContainEqual(cosm('300000000'))
})

test.each(['native', 'stargate'])(
  'instantiate2, spelled %s, gives the predicted address',
  async (spelling) => {
    const [codeId, salt] = [String(codeIds['cw4-group']), btoa(spelling)]
    const predicted = predictAddress(await queryCodeChecksum(rpc, codeId), dao.core, fromBase64(salt))
    await pass(
      encode('instantiate2', { spelling, codeId, salt, message: '{"members": []}', funds: [], admin: null }),
    )
    expect(await member.client.getContract(predicted)).toMatchObject({ creator: dao.core, label: 'Counter' })
  },
)

test('a wallet uploads code, whose checksum is the one shown', async () => {
  const code = await compressCode(npmBytecode('cw1-whitelist'))
  const tx = await sendAsMember(encode('uploadCode', { signer: member.address, code: toBase64(code) }))
  expect(await queryCodeChecksum(rpc, firstEventValue(tx, 'store_code', 'code_id'))).toBe(
    await uploadChecksum(code),
  )
})

test('submit, deposit on and vote on chain proposals', async () => {
  const legacy = { '@type': '/cosmos.gov.v1beta1.TextProposal', title: 'Signal', description: 'Shall we?' }
  // The chain refuses nested messages that its governance account would not sign.
  await pass(
    encode('govProposal', { deposit: [stake('1000000')] }),
    encode('govLegacyProposal', { content: legacy, deposit: [stake('10000000')] }),
  )
  expect(await queryChainProposalsIn({ rpc, chain: config }, 'deposit')).toMatchObject([
    { id: '1', title: 'Pay for an audit' },
  ])
  expect(await queryChainProposalsIn({ rpc, chain: config }, 'voting')).toMatchObject([
    { id: '2', title: 'Signal' },
  ])
  const { proposal } = await ask(gov, 'Proposal', { proposalId: 1n })
  expect(proposal.messages.map(({ typeUrl }) => typeUrl)).toEqual(['/cosmos.bank.v1beta1.MsgSend'])

  const voteOn = async (proposalId: bigint) => (await ask(gov, 'Vote', { proposalId, voter: dao.core })).vote
  await pass(
    encode('govDeposit', { proposalId: '1', coins: [stake('9000000')] }),
    encode('govVote', {
      proposalId: '1',
      option: 'no_with_veto',
      spelling: 'stargate',
      version: 'v1',
      metadata: 'Why',
    }),
    encode('govVote', { proposalId: '2', option: 'abstain', spelling: 'native' }),
  )
  expect(await voteOn(1n)).toMatchObject({ options: [{ option: 4 }], metadata: 'Why' })
  expect(await voteOn(2n)).toMatchObject({ options: [{ option: 2 }] })
  await pass(encode('govVote', { proposalId: '2', option: 'no', spelling: 'stargate' }))
  expect(await voteOn(2n)).toMatchObject({ options: [{ option: 3 }] })
})

test('grant and revoke an authorization and fees', async () => {
  const grantee = stranger(20)
  const grants = async () => (await ask(authz, 'GranteeGrants', { grantee })).grants
  const allowances = async () => (await ask(feegrant, 'Allowances', { grantee })).allowances
  await pass(
    encode('authzGrant', { grantee, expiration: '4102444800000000000' }),
    encode('feeGrant', { grantee }),
  )
  expect(await grants()).toMatchObject([{ granter: dao.core, expiration: { seconds: 4102444800n } }])
  expect(await allowances()).toMatchObject([{ granter: dao.core }])
  await pass(
    encode('authzRevoke', { grantee, typeUrl: '/cosmos.gov.v1.MsgVote' }),
    encode('feeRevoke', { grantee }),
  )
  expect([await grants(), await allowances()]).toEqual([[], []])
})

test('act for a granter, with nested actions', async () => {
  const grant = (msg: string) =>
    encode('authzGrant', {
      signer: member.address,
      grantee: dao.core,
      authorization: { '@type': '/cosmos.authz.v1beta1.GenericAuthorization', msg },
    })
  await sendAsMember(grant('/cosmos.bank.v1beta1.MsgSend'), grant('/cosmwasm.wasm.v1.MsgExecuteContract'))
  const members = { admin: member.address, members: [] }
  const { contractAddress: group } = await member.client.instantiate(
    member.address,
    codeIds['cw4-group'],
    members,
    'Group',
    'auto',
  )

  const add = wasmExecute(group, { update_members: { add: [{ addr: stranger(21), weight: 3 }], remove: [] } })
  await pass(
    encode('authzExec', {
      granter: member.address,
      messages: { msgs: [bankSend(stranger(21), '55', 'ucosm'), add] },
    }),
  )
  expect(await balance(stranger(21))).toBe(55n)
  expect(await member.client.queryContractSmart(group, { total_weight: {} })).toEqual({ weight: 3 })
})

test('an empty allow list or maximum restricts nothing, as the grant’s card says', async () => {
  const grant = (authorization) =>
    encode('authzGrant', { signer: member.address, grantee: dao.core, authorization })
  await sendAsMember(
    grant({ '@type': '/cosmos.bank.v1beta1.SendAuthorization', spendLimit: [cosm('9')], allowList: [] }),
    grant({
      '@type': '/cosmos.staking.v1beta1.StakeAuthorization',
      maxTokens: null,
      allowList: null,
      denyList: { address: [own] },
      authorizationType: 'AUTHORIZATION_TYPE_DELEGATE',
    }),
  )
  const msgs = [
    bankSend(stranger(24), '9', 'ucosm'),
    { staking: { delegate: { validator, amount: stake('70') } } },
  ]
  await pass(encode('authzExec', { granter: member.address, messages: { msgs } }))
  expect(await balance(stranger(24))).toBe(9n)
  expect(await queryDelegations(rpc, member.address)).toContainEqual(
    expect.objectContaining({ validator, amount: '70' }),
  )
})

test('the general protobuf action', async () => {
  const message = {
    '@type': '/cosmos.bank.v1beta1.MsgMultiSend',
    inputs: [{ address: dao.core, coins: [cosm('5')] }],
    outputs: [
      { address: stranger(22), coins: [cosm('2')] },
      { address: stranger(23), coins: [cosm('3')] },
    ],
  }
  await pass(encode('protobuf', { message }))
  expect([await balance(stranger(22)), await balance(stranger(23))]).toEqual([2n, 3n])
})

describe('over the chain’s connection to itself', () => {
  test('an IBC transfer arrives, and only protobuf carries its memo out of a CosmWasm 1 contract', async () => {
    const channel = await openTransferChannel(member)
    expect((await queryTransferChannels(rpc)).ids).toEqual(['channel-0', 'channel-1'])
    const transfer = { channel, to: stranger(30), ...cosm('900'), memo: 'Invoice 7' }
    const sent = await pass(
      encode('ibcTransfer', { ...transfer, spelling: 'stargate' }),
      encode('ibcTransfer', { ...transfer, spelling: 'native' }),
    )
    const packets = eventValues(sent, 'send_packet', 'packet_data_hex').map((hex) =>
      JSON.parse(fromUtf8(fromHex(hex))),
    )
    expect(packets.map(({ memo }) => memo)).toEqual(['Invoice 7', undefined])
    await relayPacket(member, sent)
    expect(await queryAllBalances(rpc, stranger(30))).toEqual([
      { denom: expect.stringMatching(/^ibc\//), amount: '900' },
    ])
  })

  test('an interchain account is registered, and runs nested actions', async () => {
    expect(await queryConnections(rpc)).toEqual([LOOPBACK])
    await finishChannel(member, await pass(encode('registerIca', { connection: LOOPBACK })), 'icahost')
    const account = await queryInterchainAccount(rpc, dao.core, LOOPBACK)
    const messages = { msgs: [bankSend(stranger(31), '40', 'ucosm')] }
    await relayPacket(
      member,
      await pass(
        bankSend(account, '100', 'ucosm'),
        encode('icaExecute', { connection: LOOPBACK, account, messages }),
      ),
    )
    expect([await balance(account), await balance(stranger(31))]).toEqual([60n, 40n])
  })
})
