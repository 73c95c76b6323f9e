import { nullIfAbsent } from '../chain/errors'
import { queryConnections, queryInterchainAccount } from '../chain/ibc'
import type { Rpc } from '../chain/rpc/createRpc'
import { queryContractInfo } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import { distinctBy } from '../cosmos/distinctBy'
import { jsonAt } from '../cosmos/json'
import { textAt } from '../cosmos/readJson'
import { itemsUnder, queryItems } from '../daos/coreLists'
import { queryFarEnd } from '../remote/farEnd'
import { queryNoteClaim } from '../remote/polytone'
import { callsIn, type ExecutedProposal } from './calls'
import type { Ours, Power, RemoteAccount } from './Ours'
import { inListOrder, withId } from './powers/findPowers'
import type { OursSearch } from './OursSearch'

/** A hub has a thousand connections, and the ones that people use are among the oldest. */
const CONNECTIONS_TRIED = { atOnce: 25, inAll: 300 }

/**
 * The chains and connections already searched for the DAO's `ica:<chain id>` items, so that a
 * later visit skips them.
 */
export type Sought = { chainIds: string[]; connections: string[] }

type Leads = { executed: ExecutedProposal[]; notes?: string[]; sought?: Sought }

/**
 * The DAO's accounts on other chains, from the home chain alone. Anyone can make a note that names an account
 * for us, so only those of the config and of executed proposals are asked.
 */
export async function queryRemoteAccounts(
  search: OursSearch,
  dao: string,
  { executed, notes = [], sought = { chainIds: [], connections: [] } }: Leads,
): Promise<{ accounts: RemoteAccount[]; sought: Sought }> {
  const { prefix, attempt, missed } = search
  const calls = executed.flatMap(({ msgs }) => callsIn(msgs, prefix))
  const called = calls.flatMap(({ target, method, args }) =>
    target && method === 'execute' && jsonAt(args, 'timeout_seconds') !== undefined ? target : [],
  )
  const used = calls.flatMap(({ method, args }) =>
    /\.controller\.v1\.Msg(RegisterInterchainAccount|SendTx)$/.test(method)
      ? (/connection-(\d+|localhost)/.exec(textAt(args) ?? '')?.[0] ?? [])
      : [],
  )
  const [items = [], ...found] = await Promise.all([
    attempt(dao, (rpc) => queryItems(rpc, dao)),
    ...[...new Set([...notes, ...called])].map((note) =>
      attempt(note, (rpc) => polytoneAccount(rpc, dao, note)),
    ),
    ...[...new Set([...used, ...sought.connections])].map((id) =>
      attempt(dao, (rpc) => interchainAccount(rpc, dao, id)),
    ),
  ])
  const known = found.flatMap((account) => account ?? [])
  const listed = itemsUnder(items, 'ica').map(({ key }) => key)
  const wanted = lacking(listed, known).filter((chainId) => !sought.chainIds.includes(chainId))
  const more = wanted.length > 0 ? await attempt(dao, (rpc) => tryConnections(rpc, dao, wanted)) : []

  const accounts = distinctBy([...known, ...(more ?? [])], ({ via }) => via)
  for (const subject of lacking(listed, accounts)) missed.push({ code: 'interchainItem', subject })
  const connections = [...sought.connections, ...(more ?? []).map(({ via }) => via)]
  const chainIds = more ? [...sought.chainIds, ...wanted] : sought.chainIds
  return { accounts, sought: { chainIds, connections: [...new Set(connections)] } }
}

function lacking(chainIds: string[], accounts: RemoteAccount[]): string[] {
  return chainIds.filter(
    (id) => !accounts.some(({ kind, chainId }) => kind === 'interchain' && chainId === id),
  )
}

async function polytoneAccount(rpc: Rpc, dao: string, note: string): Promise<RemoteAccount | null> {
  const claim = await queryNoteClaim(rpc, note, dao)
  const far = claim && (await queryFarEnd(rpc, claim.connection))
  return far && { ...claim, kind: 'polytone', via: note, connection: far.connection, chainId: far.chainId }
}

async function interchainAccount(rpc: Rpc, dao: string, connection: string): Promise<RemoteAccount | null> {
  // The other chain supplied this text, so check that it is an address.
  const address = await nullIfAbsent(queryInterchainAccount(rpc, dao, connection))
  if (!address || !isAddress(address)) return null
  const chainId = (await queryFarEnd(rpc, connection))?.chainId ?? ''
  return { address, kind: 'interchain', via: connection, connection, chainId }
}

/**
 * Tries connections one by one: an item names only the chain, and no query lists a chain's connections or an
 * owner's accounts.
 */
async function tryConnections(rpc: Rpc, dao: string, chainIds: string[]): Promise<RemoteAccount[]> {
  const number = (id: string) => Number(id.split('-')[1]) || 0
  const all = (await nullIfAbsent(queryConnections(rpc))) ?? []
  const left = all.sort((a, b) => number(a) - number(b)).slice(0, CONNECTIONS_TRIED.inAll)
  const accounts: RemoteAccount[] = []
  while (left.length > 0 && lacking(chainIds, accounts).length > 0) {
    const asked = left.splice(0, CONNECTIONS_TRIED.atOnce).map((id) => interchainAccount(rpc, dao, id))
    accounts.push(...(await Promise.all(asked)).flatMap((account) => account ?? []))
  }
  return accounts
}

/** The powers, with those of the notes' admins: new code in a note can send anything in the DAO's name. */
export async function withNoteAdmins(
  { attempt }: OursSearch,
  { dao, contracts, powers }: Ours,
  accounts: RemoteAccount[],
): Promise<Power[]> {
  const ofNotes = accounts
    .filter(({ kind }) => kind === 'polytone')
    .map(async ({ via: note, address }) => {
      const holder = (await attempt(note, (rpc) => queryContractInfo(rpc, note)))?.admin
      if (!holder || holder === dao) return []
      const isOutsider = !contracts.some((contract) => contract.address === holder)
      const power = withId({ kind: 'codeAdmin', holder, isOutsider, over: note, through: [], atStake: [] })
      return { ...power, ...powers.find(({ id }) => id === power.id), reachesRemote: address }
    })
  const added = (await Promise.all(ofNotes)).flat()
  return distinctBy([...added, ...powers], ({ id }) => id).sort(inListOrder)
}
