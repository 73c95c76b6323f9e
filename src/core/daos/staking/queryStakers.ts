import { nullWhen } from '../../chain/errors'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import { queryList } from '../queryList'
import type { Member, Page } from '../types'

const STAKERS_A_PAGE = 30

type Stakers = { stakers: { address: string; balance: string }[] }

/** One page of stakers. Null for a v1 contract, which keeps no list. */
export async function queryStakers(
  rpc: Rpc,
  contract: string,
  after?: string,
): Promise<Page<Member, string> | null> {
  const query = queryList(
    STAKERS_A_PAGE,
    async (limit) => {
      const list = { list_stakers: { start_after: after, limit } }
      const { stakers } = await queryContractSmart<Stakers>(rpc, contract, list)
      return stakers.map(({ address, balance }) => ({ address, power: balance }))
    },
    ({ address }) => address,
  )
  const page = await nullWhen(['unknownVariant'], query)
  // Those who have unstaked everything stay in the contract's list.
  return page && { ...page, items: page.items.filter(({ power }) => power !== '0') }
}
