import { nullWhen } from '../../chain/errors'
import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import { queryList } from '../queryList'
import type { Member, Page } from '../types'

const STAKERS_A_PAGE = 30

type Stakers = { stakers: { address: string; balance: string }[] }

/** Null for a contract of the v1 era, which keeps no list. */
export function queryStakers(
  rpc: Rpc,
  contract: string,
  after?: string,
): Promise<Page<Member, string> | null> {
  const page = queryList(
    STAKERS_A_PAGE,
    async (limit) => {
      const query = { list_stakers: { start_after: after, limit } }
      const { stakers } = await queryContractSmart<Stakers>(rpc, contract, query)
      return stakers.map(({ address, balance }) => ({ address, power: balance }))
    },
    ({ address }) => address,
  )
  return nullWhen(['unknownVariant'], page)
}
