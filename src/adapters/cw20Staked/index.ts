import { useMemo } from 'react'
import { useRecoilValue } from 'recoil'
import { queryContractSmart } from '../../chain/wasm'
import { linkedContractSelector, queryLinkedContract } from '../linkedContract'
import { queryList } from '../queryList'
import type { VotingAdapter } from '../types'
import { makeMintAction } from './mint'

const CONTRACTS = ['cw20-staked-balance-voting', 'cwd-voting-cw20-staked', 'dao-voting-cw20-staked']
const STAKERS_A_PAGE = 30

type Stakers = { stakers: { address: string; balance: string }[] }

/** Voting by staked balances of a cw20. */
export const cw20StakedAdapter: VotingAdapter = {
  name: 'staked cw20 voting',
  handles: ({ contract }) => CONTRACTS.includes(contract),
  examples: [{ contract: 'dao-voting-cw20-staked', version: '2.6.0' }],

  async queryMembers(rpc, module, after) {
    const staking = await queryLinkedContract(rpc, { module: module.address, link: 'staking_contract' })
    return queryList(
      STAKERS_A_PAGE,
      async (limit) => {
        const page = await queryContractSmart<Stakers>(rpc, staking, {
          list_stakers: { start_after: after, limit },
        })
        return page.stakers.map(({ address, balance }) => ({ address, power: balance }))
      },
      ({ address }) => address,
    )
  },

  async queryPowerToken(rpc, { address }) {
    return {
      type: 'cw20',
      denom: await queryLinkedContract(rpc, { module: address, link: 'token_contract' }),
    }
  },

  useActions(options, [{ address }]) {
    const token = useRecoilValue(linkedContractSelector({ module: address, link: 'token_contract' }))
    return useMemo(() => [makeMintAction(options, token)], [options, token])
  },
}
