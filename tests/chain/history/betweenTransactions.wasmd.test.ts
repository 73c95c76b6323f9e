import { MsgCommunityPoolSpend } from 'cosmjs-types/cosmos/distribution/v1beta1/tx'
import { MsgDelegate, MsgUndelegate } from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import { expect, onTestFinished, test } from 'vitest'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { queryValidators } from '../../../src/core/chain/staking'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { memoryCache } from '../../../src/core/history/Cache'
import { queryLedger } from '../../../src/core/ledger/queryLedger'
import { moduleAccounts } from '../../../src/core/names/moduleAccounts'
import { queryTreasury } from '../../../src/core/treasury/queryTreasury'
import { msgExecuteProposal, msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { transact } from '../../../src/devnet/seed/signer'
import { startFaultProxy } from '../../support/faultProxy'
import { startStakingChain } from '../../support/stakingChain'

const moduleAddress = (name: string) => [...moduleAccounts('wasm')].find(([, own]) => own === name)[0]
const stake = (amount: string) => ({ denom: 'stake', amount })

test('the ledger has a community pool’s grant, and stake that came back, once each', async () => {
  const {
    config,
    dao: created,
    member,
    stop,
  } = await startStakingChain({
    editGenesis({ staking, gov, bank }) {
      staking.params.unbonding_time = '1s'
      Object.assign(gov.params, { voting_period: '8s', expedited_voting_period: '1s' })
      bank.balances.push({
        address: moduleAddress('protocolpool'),
        coins: [{ denom: 'ucosm', amount: '500' }],
      })
      bank.supply = []
    },
  })
  onTestFinished(stop)
  const proxy = await startFaultProxy(config.rpc[0])
  const rpc = createRpc({ chainId: config.chainId, endpoints: [proxy.url], askAgainMs: 0 })
  const { dao } = await lookUpDao(rpc, created.core)
  const [{ address: validatorAddress }] = await queryValidators(rpc)
  const staking = (codec, amount: string) => {
    const fields = { delegatorAddress: created.core, validatorAddress, amount: stake(amount) }
    const value = Buffer.from(codec.encode(fields).finish()).toString('base64')
    return { stargate: { type_url: codec.typeUrl, value } }
  }
  // The pool is a module of its own on this chain. Its message has the same fields as the older one.
  const spend = {
    authority: moduleAddress('gov'),
    recipient: created.core,
    amount: [{ denom: 'ucosm', amount: '300' }],
  }
  const grant = {
    typeUrl: '/cosmos.protocolpool.v1.MsgCommunityPoolSpend',
    value: MsgCommunityPoolSpend.encode(spend).finish(),
  }
  const { address } = member
  await transact(member, [
    {
      typeUrl: MsgDelegate.typeUrl,
      value: { delegatorAddress: address, validatorAddress, amount: stake('9000000000') },
    },
    {
      typeUrl: '/cosmos.gov.v1.MsgSubmitProposal',
      value: {
        messages: [grant],
        initialDeposit: [stake('10000000')],
        proposer: address,
        title: 'Grant',
        summary: 'Grant',
      },
    },
    { typeUrl: '/cosmos.gov.v1.MsgVote', value: { proposalId: 1n, voter: address, option: 1 } },
    msgPropose(member, created, { msgs: [staking(MsgDelegate, '100'), staking(MsgUndelegate, '40')] }),
    msgVote(member, created, 1, 'yes'),
    msgExecuteProposal(member, created, 1),
  ])

  async function read(cache = memoryCache()) {
    const { history, balances } = await queryTreasury({ chain: config, rpc }, dao, cache)
    const { lines, addsUp, holes } = await queryLedger(rpc, dao.address, history, balances, cache)
    const paid = lines.filter(({ kind }) => kind === 'unbonded' || kind === 'reward')
    return {
      addsUp,
      holes,
      paid: paid.map(({ kind, amount, proposal, party }) => ({ kind, amount, proposal, party })),
    }
  }
  const unbonded = { kind: 'unbonded', amount: '40', proposal: 'A1', party: validatorAddress }
  const granted = { kind: 'reward', amount: '300', party: moduleAddress('protocolpool') }
  const whole = { addsUp: true, holes: [], paid: [unbonded, granted] }
  await expect.poll(read, { interval: 500, timeout: 60_000 }).toEqual(whole)

  const cache = memoryCache()
  const error = {
    code: -32603,
    message: 'Internal error',
    data: 'node is not persisting finalize block responses',
  }
  proxy.rules.rewrite = ({ method }) => (method === 'block_results' ? { error } : undefined)
  expect(await read(cache)).toEqual({ addsUp: false, holes: ['blocks'], paid: [unbonded] })
  proxy.rules.rewrite = undefined
  await expect.poll(() => read(cache)).toEqual(whole)
})
