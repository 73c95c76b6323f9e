import { fromUtf8 } from '@cosmjs/encoding'
import { queryCodeHistory } from '../chain/codeHistory'
import { nullIfAbsent, nullWhen } from '../chain/errors'
import { moduleQuery } from '../chain/moduleQuery'
import { bytesField, bytesFields } from '../chain/protobuf'
import type { Rpc } from '../chain/rpc/createRpc'
import { traitsOf } from '../chain/traits'
import { queryContractInfo } from '../chain/wasm'
import { isAddress } from '../cosmos/address'
import {
  canSendAnything,
  decideOurs,
  type ControlEvidence,
  linkedModules,
  type ContractOfOurs,
  modulesOf,
  type DaoOrWallet,
  storedByVote,
} from './decideOurs'
import type { Leads } from './Ours'
import { readContract } from './readContract'
import type { OursSearch } from './OursSearch'
import { isItem, mapOf, queryStorage } from './storage'
import { findStoredAddresses, rawAddress } from './storedAddresses'

/**
 * How many addresses are looked at, by their source. Strangers can add to all but the first two sources, so
 * each has its own limit and a flood in one cannot crowd out another.
 */
export const MOST_LOOKED_AT = {
  voted: 400,
  named: 200,
  madeByContract: 200,
  handedOver: 50,
  tracked: 40,
  sameDeployer: 30,
  inStorage: 25,
}

type Source = keyof typeof MOST_LOOKED_AT

const MAX_ROUNDS = 12
/**
 * Without `follow`, only two rounds run: the leads, and then the addresses that they name as
 * admin or in settings.
 */
const SHORT_ROUNDS = 2

/** Reads the DAO and the leads, then whatever those that are ours lead to, a round of calls at a time. */
export async function followContracts(search: OursSearch, dao: DaoOrWallet, leads: Leads, follow: boolean) {
  const { prefix, attempt, missed } = search
  const evidence: ControlEvidence = {
    dao,
    reads: new Map(),
    dealtWith: new Set([...(leads.called ?? []), ...(leads.dealtWith ?? [])]),
    added: new Set(leads.added),
    hasFirstCode: new Map(),
  }
  const areShortToo =
    traitsOf(search.rpc.chainId).contractAddressBytes === 20 ||
    (Boolean(dao.votingModule) && isShort(dao.address))
  const surelyContracts = new Set([
    ...(leads.called ?? []),
    ...(leads.added ?? []),
    ...(leads.revokedIn ?? []),
    ...(leads.handedOver ?? []),
  ])
  const notContracts = new Set<string>()
  const modules = new Set([...modulesOf(dao), ...(dao.proposalModules ?? [])].map(({ address }) => address))
  const taken = new Map<string, Source>()
  const passedOver = new Map<string, Source>()
  const counts = new Map<Source, number>()
  const followed = new Set<string>()
  let queue: string[] = []

  const add = (source: Source, addresses: Iterable<string> = []) => {
    for (const address of addresses) {
      if (!isAddress(address, prefix)) continue
      if (isShort(address) && !areShortToo && !surelyContracts.has(address)) continue
      // A contract found through its deployer had only its admin read, so read it in full if
      // another source names it.
      const isHalfRead =
        taken.get(address) === 'sameDeployer' && source !== 'sameDeployer' && !evidence.reads.has(address)
      if (taken.has(address) && !isHalfRead) continue
      const count = counts.get(source) ?? 0
      if (count >= MOST_LOOKED_AT[source]) {
        passedOver.set(address, source)
        continue
      }
      counts.set(source, count + 1)
      taken.set(address, source)
      passedOver.delete(address)
      if (!queue.includes(address)) queue.push(address)
    }
  }

  const read = (address: string, ours: Map<string, ContractOfOurs>) =>
    attempt(address, async (rpc) => {
      const readStorage = () =>
        queryStorage(rpc, address, { itemsOnly: modules.has(address), eager: !follow })
      const isDoubtful = taken.get(address) === 'sameDeployer'
      const isLikely = !follow || !(isDoubtful || isShort(address))
      const [info, early] = await Promise.all([
        queryContractInfo(rpc, address),
        isLikely ? readStorage() : undefined,
      ])
      if (!info && address === dao.address) return asWallet(address, prefix)
      if (!info) notContracts.add(address)
      if (!info || (isDoubtful && !ours.has(info.admin ?? ''))) return undefined
      return readContract(info, early ?? (await readStorage()), prefix)
    })

  const addCreatedBy = async (creator: string, source: Source) => {
    if (followed.has(`created/${creator}`)) return []
    followed.add(`created/${creator}`)
    const found = await attempt(creator, (rpc) => queryCreatedBy(rpc, creator, source))
    if (found?.hasMore && source !== 'sameDeployer') missed.push({ code: 'list', subject: creator })
    for (const address of found?.addresses ?? []) surelyContracts.add(address)
    return [{ source, addresses: found?.addresses }]
  }

  const followMember = async (
    { read: contract, kind, isVoted }: ContractOfOurs,
    ours: Map<string, ContractOfOurs>,
  ) => {
    const { address, creator, storage } = contract
    const source = isVoted ? 'voted' : 'madeByContract'
    if (kind === 'dao' || kind === 'module') {
      const linked = [
        ...linkedModules(contract),
        ...(kind === 'dao' ? modulesOf(dao, contract).map((one) => one.address) : []),
      ]
      for (const module of linked) modules.add(module)
      add('voted', linked)
    }
    if (!follow) return []
    add(source, [
      contract.admin ?? '',
      ...storedByVote(contract),
      ...contract.settings.map((one) => one.address),
    ])
    if (kind === 'token' || kind === 'collection' || kind === 'module') return []
    add(
      'tracked',
      ['cw20s', 'cw721s'].flatMap((name) => mapOf(storage, name).map(({ parts }) => parts[0] ?? '')),
    )
    const inMaps = storage.entries.filter((entry) => !isItem(entry) && !/^cw(20|721)s$/.test(entry.name))
    const mentioned = inMaps.flatMap(({ key, value }) => findStoredAddresses(key, value, { prefix }))
    const isDeployed = isVoted && kind !== 'dao' && !ours.has(creator) && isShort(creator)
    const created = await Promise.all([
      addCreatedBy(address, isVoted && canSendAnything({ kind }) ? 'voted' : 'madeByContract'),
      isDeployed ? addCreatedBy(creator, 'sameDeployer') : [],
    ])
    const inStorage: Source = kind === 'dao' ? 'named' : 'inStorage'
    return [...created.flat(), { source: inStorage, addresses: mentioned.map((one) => one.address) }]
  }

  const voted = [dao.address, ...modules, ...evidence.added, ...evidence.dealtWith]
  for (const address of [dao.address, ...modules]) surelyContracts.add(address)
  add('voted', voted)
  add('named', leads.named)
  add('named', leads.revokedIn)
  add('handedOver', leads.handedOver)

  let decided = decideOurs(evidence)
  for (let round = 0; round < (follow ? MAX_ROUNDS : SHORT_ROUNDS); round++) {
    const [asked, { ours, undecided }] = [queue, decided]
    if (asked.length + undecided.length === 0) break
    queue = []
    const [reads] = await Promise.all([
      Promise.all(asked.map((address) => read(address, ours))),
      ...undecided.map(async (address) => {
        const history = await attempt(address, (rpc) =>
          nullWhen(['noSuchContract'], queryCodeHistory(rpc, address)),
        )
        const codeId = evidence.reads.get(address)?.codeId
        // A contract that a rehearsal has just made has no history yet.
        evidence.hasFirstCode.set(
          address,
          history !== undefined && (history ?? []).every((one) => one.codeId === codeId),
        )
      }),
    ])
    const fresh = reads.filter((one) => one !== undefined)
    for (const one of fresh) evidence.reads.set(one.address, one)
    decided = decideOurs(evidence)

    const members = [...decided.ours.values()].filter(({ read: { address } }) => !followed.has(address))
    for (const member of members) followed.add(member.read.address)
    const found = (await Promise.all(members.map((member) => followMember(member, decided.ours)))).flat()
    for (const source of Object.keys(MOST_LOOKED_AT) as Source[]) {
      for (const one of found) if (one.source === source) add(source, one.addresses)
    }
    // Also look at whoever controls a lead: that contract may be ours, with nothing else pointing to it.
    const isLead = (address: string) => !follow || evidence.added.has(address)
    for (const { address, admin, creator, settings } of fresh) {
      if (isLead(address)) add('named', [admin ?? '', creator, ...settings.map((one) => one.address)])
    }
  }

  const sources = [...passedOver.values()].filter((source) => source !== 'sameDeployer')
  const stopped = sources.filter((source) => source === 'voted' || source === 'named').length
  const left = stopped + (follow ? queue.length : 0)
  if (left > 0) missed.push({ code: 'stopped', count: left })
  if (sources.length > stopped) missed.push({ code: 'strangers', count: sources.length - stopped })
  const isWallet = (address: string) => isShort(address) && (!areShortToo || notContracts.has(address))
  return { ...decided, ...evidence, named: new Set(leads.named), notContracts, isWallet }
}

export type FollowedContracts = Awaited<ReturnType<typeof followContracts>>

function asWallet(address: string, prefix: string) {
  const info = { codeId: '', creator: '', admin: null, label: '' }
  return readContract(info, { address, entries: [], cut: [], reachedEnd: true }, prefix)
}

function isShort(address: string): boolean {
  return isAddress(address) && rawAddress(address).length === 20
}

/**
 * The contracts that `creator` made: a factory's oldest, which strangers cannot crowd out, or
 * a wallet's newest.
 */
async function queryCreatedBy(rpc: Rpc, creator: string, source: Source) {
  const page = { 3: MOST_LOOKED_AT[source], 5: Number(source === 'sameDeployer') }
  const answer = await nullIfAbsent(
    moduleQuery(rpc, '/cosmwasm.wasm.v1.Query/ContractsByCreator', { 1: creator, 2: page }),
  )
  return {
    addresses: answer ? bytesFields(answer, 1).map((address) => fromUtf8(address, true)) : [],
    hasMore: !answer || bytesField(bytesField(answer, 2), 1).length > 0,
  }
}
