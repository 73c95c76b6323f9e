import { eventAttribute } from '../chain/events'
import type { Rpc } from '../chain/rpc/createRpc'
import { search as searchIndex, TXS } from '../chain/search'
import { addressPrefix } from '../cosmos/address'
import { errorMessage } from '../cosmos/errorMessage'
import type { Block } from '../cosmos/expiration'
import type { Dao } from '../daos/types'
import { type Cache, readCached } from '../history/Cache'
import { isCutShort, listProposals, readableModules } from '../history/listProposals'
import type { ExecutedProposal } from './calls'
import { queryDecisiveness } from './decisiveness'
import { findOurs } from './findOurs'
import { MOST_LOOKED_AT } from './followContracts'
import { answeringFrom, type CachedAnswers, recheckRecords, stillTrue } from './cachedAnswers'
import { leadsOf } from './leads'
import type { Decisiveness, Ours } from './Ours'
import { queryRemoteAccounts, type Sought, withNoteAdmins } from './queryRemote'
import { type OursSearch, startSearch } from './OursSearch'
import { withOrigins } from './since'
import { withFlows } from './withFlows'

export type OursOptions = {
  cache: Cache
  /** Contracts that a member says are ours. */
  added?: string[]
  /** The Polytone notes that the config vouches for. */
  notes?: string[]
  /** Also what our accounts have inside contracts, which costs the DAO's history of transfers. */
  positions?: boolean
  /** True to fetch all state again, and take only the history from the cache. */
  isFresh?: boolean
  /** False where no power is shown, which saves a second visit one call for each contract. */
  showsPowers?: boolean
}

export type ControlView = { ours: Ours; decisiveness: Decisiveness | null }

/** `handedOver` is oldest first, and `isCut` where events that gave us contracts were left unread. */
type Kept = {
  block: Block
  answers: CachedAnswers
  contracts: string[]
  handedOver: string[]
  isCut: boolean
  sought?: Sought
}

const HANDOVER_TXS = 50

/** True where something may be absent from `ours` only because the node did not answer. */
export const hasUnanswered = ({ missed }: Ours) => missed.some(({ code }) => code === 'unanswered')

/**
 * What is ours on the live chain, found from the DAO's history. A second call goes on from
 * the last block seen.
 */
export async function queryOurs(rpc: Rpc, dao: Dao, options: OursOptions): Promise<Ours> {
  return (await queryWithHistory(rpc, dao, options, false)).ours
}

/**
 * Like `queryOurs`, and also whether the DAO can still decide. That is null if it could not be read, and
 * `missed` says why.
 */
export async function queryControl(rpc: Rpc, dao: Dao, options: OursOptions): Promise<ControlView> {
  const { ours, decisiveness } = await queryWithHistory(rpc, dao, options, true)
  return { ours, decisiveness }
}

/** Also gives the executed proposals that it went by, newest first. */
export async function queryWithHistory(rpc: Rpc, dao: Dao, options: OursOptions, asksTurnout: boolean) {
  const { cache, added, notes, positions = false, isFresh, showsPowers = true } = options
  const prefix = addressPrefix(dao.address)
  const key = `ours/2/${dao.address}`
  const { block, all } = await listProposals(rpc, dao, cache)
  const executed: ExecutedProposal[] = all
    .filter(({ proposal }) => proposal.status === 'executed')
    .map(({ name, proposal }) => ({ name, msgs: proposal.msgs }))

  const search = startSearch(rpc, dao.address, block)
  const kept = await readCached<Kept>(rpc, cache, key, block)
  const [answers, handovers] = await Promise.all([
    stillTrue(rpc, isFresh ? undefined : kept?.answers, block, prefix),
    queryHandovers(search, dao.address, kept),
  ])
  if (showsPowers) await recheckRecords(rpc, answers, kept?.contracts ?? [])
  // The core and the voting module pass questions about voting power on to other contracts.
  const passesOn = [dao.address, dao.votingModule.address]
  const node = answeringFrom(rpc, answers, prefix, (contract) => !passesOn.includes(contract))

  const leads = { ...leadsOf(executed, prefix), added, handedOver: handovers.handedOver }
  // A core's items and a note's accounts depend on that contract alone.
  const remoteSearch = startSearch(
    answeringFrom(rpc, answers, prefix, () => true),
    dao.address,
    block,
  )
  const [found, { accounts: remote, sought }, decisiveness] = await Promise.all([
    findOurs(node, dao, block, leads, { positions }),
    queryRemoteAccounts(remoteSearch, dao.address, {
      executed,
      notes,
      sought: isFresh ? undefined : kept?.sought,
    }),
    asksTurnout
      ? queryDecisiveness(node, dao).catch((error: unknown) => {
          search.missed.push({ code: 'turnout', reason: errorMessage(error) })
          return null
        })
      : null,
  ])
  const contracts = found.contracts.map(({ address }) => address)
  await cache.set(key, { block, answers, contracts, sought, ...handovers } satisfies Kept)

  if (isCutShort(all) || readableModules(dao).length < dao.proposalModules.length)
    search.missed.push({ code: 'history' })
  if (handovers.isCut) search.missed.push({ code: 'list', subject: dao.address })
  const held = positions ? await withFlows(search, dao, cache, found, leads.called ?? []) : found.positions
  const powers = await withNoteAdmins(search, found, remote)
  const ours = {
    ...withOrigins({ ...found, powers }, executed, prefix),
    // A Polytone note with nothing paid into it is not a position: its entry for the DAO is the remote
    // account, which is listed under `remote`.
    positions: held.filter(
      ({ contract, putIn }) => putIn?.length || !remote.some(({ via }) => via === contract),
    ),
    remote,
    missed: [...found.missed, ...search.missed, ...remoteSearch.missed],
  }
  return { ours, decisiveness, executed }
}

/** The contracts whose admin was changed to the DAO. The oldest are kept, so a flood cannot push them out. */
async function queryHandovers({ attempt, block, missed }: OursSearch, dao: string, kept?: Kept) {
  // Always search from the first block, so that what a short or lagging index left out is found later.
  const options = { most: HANDOVER_TXS, order: 'asc', range: { from: 1, to: block.height } } as const
  const query = `update_contract_admin.new_admin_address='${dao}'`
  const found = await attempt(dao, (rpc) => searchIndex(rpc, TXS, query, options))
  if (found === null) missed.push({ code: 'noIndex' })
  const given = (found?.items ?? [])
    .flatMap(({ events }) => events)
    .filter(
      (event) => event.type === 'update_contract_admin' && eventAttribute(event, 'new_admin_address') === dao,
    )
    .map((event) => eventAttribute(event, '_contract_address') ?? '')
  const all = [...new Set([...(kept?.handedOver ?? []), ...given])]
  // Keep more than the limit on handovers, since those that proposals have dealt with do not
  // count against it.
  const most = MOST_LOOKED_AT.voted + MOST_LOOKED_AT.handedOver
  const isCut = all.length > most || (found ? found.lack !== undefined : Boolean(kept?.isCut))
  return { handedOver: all.slice(0, most), isCut }
}
