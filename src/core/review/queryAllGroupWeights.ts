import { queryGroupMembers } from '../daos/cw4/members'
import type { Rpc } from '../chain/rpc/createRpc'
import type { JsonObject } from '../cosmos/json'

/** Anyone can name a contract that gives pages without end. */
const MAX_PAGES = 200

/** A cw4 group's weights by address. */
export async function queryAllGroupWeights(rpc: Rpc, group: string): Promise<JsonObject> {
  const weights: [string, string][] = []
  let after: string | undefined
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const page = await queryGroupMembers(rpc, group, after)
    for (const { address, power } of page.items) weights.push([address, power])
    after = page.next
    if (after === undefined) return Object.fromEntries(weights)
  }
  throw new Error(`The group ${group} has more than ${MAX_PAGES} pages of members`)
}
