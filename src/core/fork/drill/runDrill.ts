import type { Rpc } from '../../chain/rpc/createRpc'
import { askContract } from '../../chain/wasm'
import { type CosmosMsg, executeMsg } from '../../cosmos/cosmosMsg'
import { parseJson } from '../../cosmos/json'
import { textAt } from '../../cosmos/readJson'
import { lookUpDao } from '../../daos/lookUpDao'
import { findAdapter, PROPOSAL_ADAPTERS, queryVotingLinks, VOTING_ADAPTERS } from '../../daos/registry'
import type { Dao, Member } from '../../daos/types'
import { afterExpiration, nextBlock } from '../clock'
import type { Fork, World } from '../Fork'
import type { Drill } from '../Rehearsal'
import { isRefusal } from '../run/isRefusal'
import { ForkStop } from '../run/Tracer'
import { Actors } from './Actors'
import { passProposal, type DrillFailure } from './passProposal'

const MEMBER_PAGES = 3

/** Thrown if the drill cannot be run. The message is a key below `rehearsal.drill.reasons`. */
class Inconclusive extends Error {}

/**
 * Tests whether the DAO can still pass a proposal in the `after` state. A failure is a lockout only if the
 * same test passes in the `before` state.
 */
export async function runDrill(
  fork: Fork,
  before: World,
  after: World,
  address: string,
  own: string[],
): Promise<Drill> {
  const drill = await drillIn(fork, after, address, own)
  if (drill.name === 'passed') return drill
  const earlier = await drillIn(fork, before, address, own)
  if (drill.name === 'inconclusive') return { ...drill, passedBefore: earlier.name === 'passed' }
  if (earlier.name === 'lockout') return { name: 'inconclusive', reason: 'failedBefore' }
  return earlier.name === 'passed' ? drill : earlier
}

async function drillIn(fork: Fork, world: World, address: string, own: string[]): Promise<Drill> {
  try {
    const setback = await tryEveryModule(fork, world, address, own)
    return setback ? { name: 'lockout', step: setback.step, reason: setback.reason } : { name: 'passed' }
  } catch (error) {
    if (error instanceof ForkStop) return { name: 'inconclusive', reason: 'module' }
    if (error instanceof Inconclusive) return { name: 'inconclusive', reason: error.message }
    throw error
  }
}

/** Tries each proposal module until one works. Gives the setback if none does. */
async function tryEveryModule(
  fork: Fork,
  world: World,
  address: string,
  holders: string[],
): Promise<DrillFailure | undefined> {
  // New voting power counts from the next block.
  const start = { ...world, block: nextBlock(world.block) }
  const { rpc } = new Actors(fork, start)
  return asSetback(async () => {
    const { dao } = await lookUpDao(rpc, address)
    if (!dao) throw new Inconclusive('unknown')
    const { members, isAll } = await queryVoters(rpc, dao)
    const cast = {
      voters: members.map((member) => member.address),
      holders,
      msgs: await errands(rpc, dao, members),
    }

    const enabled = dao.proposalModules.filter((module) => module.enabled)
    const known = enabled.filter((module) => findAdapter(PROPOSAL_ADAPTERS, module))
    const setbacks: DrillFailure[] = []
    for (const module of known) {
      const actors = new Actors(fork, start)
      actors.wait((block) => afterExpiration(block, dao.pausedUntil))
      const setback = await asSetback(() => passProposal(actors, module, cast))
      if (!setback) return undefined
      setbacks.push(setback)
    }
    if (known.length < enabled.length) throw new Inconclusive('unknown')
    if (!isAll && setbacks.some(({ isOutvoted }) => isOutvoted)) throw new Inconclusive('tooManyVoters')
    return setbacks[0] ?? { step: 'propose', reason: '' }
  })
}

/** Turns a contract's refusal of a query into a setback, since members could not use such a DAO either. */
async function asSetback(
  attempt: () => Promise<DrillFailure | undefined>,
): Promise<DrillFailure | undefined> {
  try {
    return await attempt()
  } catch (error) {
    if (!isRefusal(error)) throw error
    return { step: 'propose', reason: error.message }
  }
}

async function queryVoters(rpc: Rpc, { votingModule }: Dao): Promise<{ members: Member[]; isAll: boolean }> {
  const members: Member[] = []
  let after: string | undefined
  for (let pages = 0; pages === 0 || (after !== undefined && pages < MEMBER_PAGES); pages++) {
    const page = await findAdapter(VOTING_ADAPTERS, votingModule)?.queryMembers?.(rpc, votingModule, after)
    if (!page) throw new Inconclusive('noVoters')
    members.push(...page.items.filter(({ power }) => power !== '0'))
    after = page.next
  }
  return {
    members: members.sort((a, b) => Number(BigInt(b.power) - BigInt(a.power))),
    isAll: after === undefined,
  }
}

/**
 * The messages of the drill's proposal. If the DAO administers its group, they rewrite one member's weight,
 * which changes nothing but calls every hook of the group.
 */
async function errands(rpc: Rpc, dao: Dao, [member]: Member[]): Promise<CosmosMsg[]> {
  const { group } = await queryVotingLinks(rpc, dao.votingModule)
  if (!group || !member || textAt(await askContract(rpc, group, { admin: {} }), 'admin') !== dao.address)
    return []
  const add = [{ addr: member.address, weight: parseJson(member.power) }]
  return [executeMsg(group, { update_members: { add, remove: [] } })]
}
