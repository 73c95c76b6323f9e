import type { FetchFact } from '../../chain/gaps'
import { type Rpc } from '../../chain/rpc/createRpc'
import { addressPrefix, isAddress } from '../../cosmos/address'
import { DAO_ADAPTERS, requireAdapter } from '../../daos/registry'
import type { Dao, Member, VoterSample } from '../../daos/types'
import { namedAddresses } from '../../read/namedAddresses'
import type { Facts } from '../Review'
import type { Governance } from './Governance'
import { powerTransfers } from './predictGovernance'
import { queryGovernance } from './queryGovernance'
import { queryGroupWeights, querySomeVoters, toWeights } from './queryVoters'

type DaoFacts = Pick<Facts, 'governance' | 'ownContracts' | 'knownAddresses' | 'knowsSomeVoters'>

/**
 * Who decides in the sender, if it is a DAO. All of a large group is read only where the
 * messages may change it.
 */
export async function queryDaoFacts(
  fetchFact: FetchFact,
  facts: Facts,
  wantsAll: boolean,
  sample?: VoterSample,
): Promise<DaoFacts | undefined> {
  const { dao, steps } = facts
  if (!dao || steps.length === 0) return undefined
  const subject = dao.address
  const near = [...new Set(steps.flatMap(namedAddresses))].filter((one) =>
    isAddress(one, addressPrefix(subject)),
  )
  const [found, some] = await Promise.all([
    fetchFact({ code: 'governance', subject }, (rpc) => queryGovernance(rpc, dao)),
    fetchFact({ code: 'members', subject }, (rpc) => querySomeVoters(rpc, dao, near, sample)),
  ])
  const { group, staking, issuer } = found?.links ?? {}
  const gates = found?.rules.modules.map(({ terms }) => terms?.prePropose) ?? []
  const own = [...facts.ownContracts, group, staking?.address, issuer?.address, ...gates]
  const ownContracts = own.filter((address) => address !== undefined)
  const touchesRules = steps.some(({ call }) => call && ownContracts.includes(call.contract))

  async function withVoters(rules: Governance, dao: Dao): Promise<Governance | undefined> {
    const listed = some?.members ?? []
    if (!group) {
      const gaining = await fetchFact({ code: 'members', subject }, (rpc) => powersOf(rpc, dao, rules, facts))
      return gaining && { ...rules, voters: toWeights([...listed, ...gaining]) }
    }
    if (some?.isComplete) return { ...rules, group: { address: group, weights: toWeights(listed) } }
    if (!touchesRules && !wantsAll) return { ...rules, voters: toWeights(listed) }
    const weights = await fetchFact({ code: 'members', subject }, (rpc) => queryGroupWeights(rpc, group))
    return weights && { ...rules, group: { address: group, weights } }
  }

  const governance = found && (await withVoters(found.rules, dao))
  const voters = Object.keys(governance?.group?.weights ?? toWeights(some?.members ?? []))
  return {
    governance,
    ownContracts,
    knownAddresses: [...facts.knownAddresses, ...ownContracts, ...voters],
    knowsSomeVoters: some?.hasMore && !governance?.group,
  }
}

/** The power that those who get the DAO's token have already. */
function powersOf(rpc: Rpc, dao: Dao, rules: Governance, facts: Facts): Promise<Member[]> {
  const recipients = [...powerTransfers(facts, rules).keys()].filter((to) =>
    isAddress(to, addressPrefix(dao.address)),
  )
  const { queryPower } = requireAdapter(DAO_ADAPTERS, dao)
  return Promise.all(
    recipients.map(async (address) => ({ address, power: await queryPower(rpc, dao, address) })),
  )
}
