import type { Gap } from '../../chain/gaps'
import { isAddress } from '../../cosmos/address'
import { jsonAt } from '../../cosmos/json'
import { textAt } from '../../cosmos/readJson'
import type { Dao } from '../../daos/types'
import { findOurs } from '../../ours/findOurs'
import { addressesInEntry, isKeyed, type KnownAddresses } from '../../review/accounting/entries'
import type { ActionEvidence, Evidence, NewContract } from '../../review/accounting/Evidence'
import { type OurContract, ourContracts } from '../../review/accounting/OursInReview'
import type { Statement } from '../../review/accounting/statements'
import type { Viewpoint } from '../../review/gov/Viewpoint'
import type { Fork, World } from '../Fork'
import { fieldsOf, lastingCalls } from '../run/describeCall'
import { forkStateRpc } from '../run/forkStateRpc'
import type { ListToRun, ForkRun } from '../run/runList'
import { createProbes } from './createProbes'
import { readRun } from './readRun'

/** The context that all runs of one list share. Facts that cannot be fetched are added to `gaps`. */
export type EvidenceContext = {
  fork: Fork
  list: ListToRun
  statements: Statement[]
  dao?: Dao
  seenBy?: Viewpoint
  deciding: string[]
  /** What the DAO has called or paid before. */
  dealtWith: string[]
  /** The height at which the proposal was made, where it may still run. */
  proposedAt?: number
  gaps: Gap[]
}

/** Which of the `named` contracts are ours in `world`. */
export async function oursAmong(
  { fork, list, dao, seenBy, dealtWith, gaps }: Omit<EvidenceContext, 'deciding'>,
  world: World,
  named: string[],
): Promise<OurContract[]> {
  const vouched = (seenBy?.contracts ?? []).flatMap(({ address, isUntried }) => (isUntried ? [] : address))
  const leads = {
    named: named.filter((one) => isAddress(one, fork.prefix)),
    dealtWith: [...dealtWith, ...vouched].filter((one) => named.includes(one)),
  }
  const owner = dao ?? { address: list.sender }
  const ours = await findOurs(forkStateRpc(fork, world), owner, world.block, leads, {
    follow: false,
    balances: false,
  })
  for (const { code, subject, reason } of ours.missed) {
    if (code === 'unanswered') gaps.push({ code: 'ours', subject, reason, unanswered: true })
  }
  return ourContracts(ours)
}

/** Collects the evidence for the accounting, from the actions of a run that finished. */
export async function gatherEvidence(
  setting: EvidenceContext,
  start: World,
  run: ForkRun,
): Promise<Evidence> {
  const { fork, list, seenBy, statements, deciding } = setting
  const owner = seenBy?.dao.address ?? list.sender
  const listed = seenBy?.contracts ?? []
  const calls = run.recorded.actions
    .slice(0, run.worlds.length)
    .map(({ call }) => lastingCalls(call).filter(({ msg }) => jsonAt(msg, 'wasm')))
  const created = calls.map((own) =>
    own.flatMap(({ msg, sender, target }): NewContract[] =>
      target && !textAt(fieldsOf(msg), 'contract_addr')
        ? [{ address: target, creator: sender, admin: textAt(fieldsOf(msg), 'admin') || undefined }]
        : [],
    ),
  )
  const touched = [
    ...calls.flat().flatMap(({ target }) => target ?? []),
    ...statements.flatMap(({ addresses }) => addresses),
  ]
  const known = new Set([
    list.sender,
    ...deciding,
    ...touched,
    ...run.reads.map(({ contract }) => contract),
    ...listed.map(({ address }) => address),
  ])
  const search: KnownAddresses = { prefix: fork.prefix, known }
  const read = readRun(run, search)
  const actions = calls.map((own, position): ActionEvidence => {
    const { entries = [], flows = [] } = read[position] ?? {}
    return {
      position,
      statement: statements[position] ?? {
        transfers: [],
        addresses: [],
        proposed: [],
        values: [],
        names: [],
      },
      entries,
      flows,
      called: new Set(own.flatMap(({ target }) => target ?? [])),
      created: created[position] ?? [],
    }
  })

  const parties = actions.flatMap(({ entries, flows }) => [
    ...flows.map(({ address }) => address),
    ...entries.flatMap(({ keyAddresses, before, after }) => [
      ...keyAddresses,
      ...[...before, ...after].flatMap(({ addresses, id }) =>
        before.some((old) => old.id === id && after.some((one) => one.id === id && one.text === old.text))
          ? []
          : addresses,
      ),
    ]),
  ])
  const named = [...new Set([...touched, ...parties])]
  const [before, after] = await Promise.all([
    oursAmong(setting, start, named),
    oursAmong(setting, run.worlds.at(-1) ?? start, named),
  ])
  const stored = run.reads.flatMap(({ contract, key, value }) =>
    addressesInEntry(key, value, search).map((address) => ({ contract, key, address })),
  )
  return {
    sender: owner,
    block: start.block,
    actions,
    ours: new Map([
      ...listed.map((one) => [one.address, one] as const),
      ...merge(owner, before, after, created.flat()),
    ]),
    deciding: new Set(deciding),
    stored: new Set(stored.map(({ address }) => address)),
    users: new Set(
      stored
        .filter(({ key }) => isKeyed(key, search))
        .map(({ contract, address }) => `${contract} ${address}`),
    ),
    probes: createProbes(setting, start, run, search),
  }
}

/**
 * Joins the contracts that are ours before the list with those that are ours after it. One that was ours
 * before counts as shared if it is shared at either time, or is ours no longer.
 */
function merge(sender: string, before: OurContract[], after: OurContract[], created: NewContract[]) {
  const ours = new Map(after.map((one) => [one.address, one]))
  for (const one of before) {
    const isShared = one.isShared || (ours.get(one.address)?.isShared ?? true)
    ours.set(one.address, { ...one, isShared })
  }
  for (const { address, creator, admin } of created) {
    const maker = ours.get(creator)
    if (creator !== sender && !maker) continue
    const isShared = admin !== undefined && admin !== sender && !ours.has(admin)
    ours.set(address, { kind: 'contract', isShared, ...ours.get(address), address, creator, isVouched: true })
  }
  return ours
}
