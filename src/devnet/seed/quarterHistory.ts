import { toBase64 } from '@cosmjs/encoding'
import { MsgDelegate } from 'cosmjs-types/cosmos/staking/v1beta1/tx'
import type { Json } from '../../core/cosmos/json'
import { VESTING_ITEM } from '../../core/daos/coreLists'
import type { MembersDao } from './createMembersDao'
import { FEE_DENOM, STAKING_DENOM } from './devChain'
import { bankSend, wasmExecute } from './messages'
import type { PastProposal } from './seedHistory'

type QuarterParties = {
  chainId: string
  dao: MembersDao
  subDao: string
  factory: string
  distributor: string
  validator: string
  grantee: string
  staff: string[]
}

const DAY_SECONDS = 86_400
const GRANT = '6000000000'

/** What a treasurer proposes in three months. The last payroll is still open. */
export function quarterHistory({
  chainId,
  dao,
  subDao,
  factory,
  distributor,
  validator,
  grantee,
  staff,
}: QuarterParties): PastProposal[] {
  const cosm = (amount: string) => [{ denom: FEE_DENOM, amount }]
  const setItem = (key: string, value: string) => wasmExecute(dao.core, { set_item: { key, value } })
  const payroll = (month: string, wages: number[]) => ({
    title: `Payroll for ${month}`,
    description: 'The monthly pay of those who work for the fund.',
    msgs: staff
      .slice(0, wages.length)
      .map((address, index) => bankSend(address, `${wages[index]}000000`, FEE_DENOM)),
  })
  // MsgDelegate and MsgUndelegate have the same fields.
  function staking(name: 'MsgDelegate' | 'MsgUndelegate', amount: string): Json {
    const body = {
      delegatorAddress: dao.core,
      validatorAddress: validator,
      amount: { denom: STAKING_DENOM, amount },
    }
    return {
      stargate: {
        type_url: `/cosmos.staking.v1beta1.${name}`,
        value: toBase64(MsgDelegate.encode(body).finish()),
      },
    }
  }
  const vest = {
    owner: dao.core,
    recipient: grantee,
    title: 'Research grant',
    total: GRANT,
    denom: { native: FEE_DENOM },
    schedule: {
      piecewise_linear: [
        [1, '0'],
        [2, '1500000000'],
        [180 * DAY_SECONDS, '1500000000'],
        [360 * DAY_SECONDS, GRANT],
      ],
    },
    start_time: `${Math.floor(Date.now() / 1000) - DAY_SECONDS}000000000`,
    vesting_duration_seconds: 360 * DAY_SECONDS,
    unbonding_duration_seconds: 0,
  }
  const rewards = {
    denom: { native: FEE_DENOM },
    emission_rate: { immediate: {} },
    vp_contract: dao.votingModule,
    hook_caller: dao.group,
  }

  const executed = [
    payroll('January', [2400, 1800]),
    { title: 'Stake the reserve', msgs: [staking('MsgDelegate', '300000000')] },
    {
      title: 'Grant for a year of research',
      description: 'A quarter is paid at once, and the rest over the second half of the year.',
      msgs: [
        setItem(VESTING_ITEM, JSON.stringify({ factories: { [chainId]: { address: factory, version: 2 } } })),
        wasmExecute(
          factory,
          { instantiate_native_payroll_contract: { instantiate_msg: vest, label: vest.title } },
          cosm(GRANT),
        ),
      ],
    },
    {
      title: 'Give the events team a budget of its own',
      msgs: [
        wasmExecute(dao.core, { update_sub_daos: { to_add: [{ addr: subDao }], to_remove: [] } }),
        bankSend(subDao, '3000000000', FEE_DENOM),
      ],
    },
    {
      title: 'Reward the members',
      msgs: [
        setItem('rewards:members', distributor),
        wasmExecute(distributor, { create: rewards }, cosm('500000000')),
        wasmExecute(dao.group, { add_hook: { addr: distributor } }),
      ],
    },
    payroll('February', [2400, 1800]),
    { title: 'Unstake a third of the reserve', msgs: [staking('MsgUndelegate', '100000000')] },
  ]
  return [
    ...executed.map((proposal) => ({ ...proposal, outcome: 'executed' as const })),
    { ...payroll('March', [2400, 2100, 900]), outcome: 'open' },
  ]
}
