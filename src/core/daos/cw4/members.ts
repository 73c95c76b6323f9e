import type { Rpc } from '../../chain/rpc/createRpc'
import { queryContractSmart } from '../../chain/wasm'
import { wholeNumberDigits } from '../../cosmos/json'
import { queryList } from '../queryList'
import type { Member, Page } from '../types'

/** The most that a cw4 group gives at once. */
const MEMBERS_A_PAGE = 30

export function queryGroupMembers(rpc: Rpc, group: string, after?: string): Promise<Page<Member, string>> {
  return queryList(
    MEMBERS_A_PAGE,
    async (limit) => {
      const query = { list_members: { start_after: after, limit } }
      const page = await queryContractSmart<{ members: { addr: string; weight: unknown }[] }>(
        rpc,
        group,
        query,
      )
      return page.members.map(({ addr, weight }) => ({
        address: addr,
        power: wholeNumberDigits(weight) ?? '0',
      }))
    },
    ({ address }) => address,
  )
}
