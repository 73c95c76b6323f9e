import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractSmart } from '../chain/wasm'
import type { JsonObject } from '../cosmos/json'
import { DAO_ADAPTERS, requireAdapter } from '../daos/registry'
import type { Dao } from '../daos/types'
import { inBatches } from '../history/inBatches'
import { queryMemberList } from '../members/queryMemberList'
import { queryParticipation } from '../members/turnout'
import { powerToPass } from '../review/governance/passRules'
import type { Decisiveness } from './Ours'

/** Up to this many voters are asked for their power singly, where the DAO has no short list of members. */
const MOST_ASKED = 100

type Turnout = {
  proposals: number
  /** The current voting power of each address that voted in those proposals. */
  powers: string[]
  totalPower: string
  modules: { address: string; prefix: string; config: JsonObject }[]
}

/**
 * Whether the recent voters, all voting yes while the rest stay away, would pass a proposal in some module.
 */
export function decisiveness({ proposals, powers, totalPower, modules }: Turnout): Decisiveness {
  const held = powers.map(BigInt)
  const active = held.reduce((sum, power) => sum + power, 0n)
  const largest = held.reduce((most, power) => (power > most ? power : most), 0n)
  const needs = modules.map(({ config }) => powerToPass(config, BigInt(totalPower), 'absent'))
  const passes = (power: bigint) => needs.some((fetchFact) => fetchFact !== undefined && power >= fetchFact)
  const isUnknown = powers.length === 0 || needs.length === 0 || needs.includes(undefined)
  return {
    proposals,
    voters: powers.length,
    activePower: String(active),
    totalPower,
    modules: modules.map(({ address, prefix }, index) => ({
      address,
      prefix,
      needed: needs[index]?.toString(),
    })),
    answer: passes(active - largest) ? 'yes' : passes(active) ? 'barely' : isUnknown ? 'unknown' : 'no',
  }
}

export async function queryDecisiveness(rpc: Rpc, dao: Dao): Promise<Decisiveness> {
  const adapter = requireAdapter(DAO_ADAPTERS, dao)
  const [{ of, counts }, totalPower, modules] = await Promise.all([
    queryParticipation(rpc, dao),
    adapter.queryTotalPower(rpc, dao),
    Promise.all(
      dao.proposalModules
        .filter(({ enabled }) => enabled)
        .map(async ({ address, prefix }) => ({
          address,
          prefix,
          config: await queryRules(rpc, dao, address),
        })),
    ),
  ])
  const voters = [...counts.keys()]
  const roll = voters.length > 3 ? await queryMemberList(rpc, dao) : null
  const listed = new Map(roll?.members.map(({ address, power }) => [address, power]))
  const unlisted = roll?.isComplete ? [] : voters.filter((voter) => !listed.has(voter))
  if (unlisted.length > MOST_ASKED)
    throw new Error(`The power of ${unlisted.length} voters would have to be asked for singly`)
  await inBatches(unlisted, async (voter) => listed.set(voter, await adapter.queryPower(rpc, dao, voter)))
  return decisiveness({
    proposals: of,
    powers: voters.map((voter) => listed.get(voter) ?? '0'),
    totalPower,
    modules,
  })
}

/** A multisig is its own proposal module, and has a query for its threshold alone. */
async function queryRules(rpc: Rpc, dao: Dao, module: string): Promise<JsonObject> {
  if (module === dao.address) return { threshold: await queryContractSmart(rpc, module, { threshold: {} }) }
  return queryContractSmart(rpc, module, { config: {} })
}
