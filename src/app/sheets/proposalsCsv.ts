import type { Proposal } from '../../core/daos/proposal'
import { findAdapter, PROPOSAL_ADAPTERS } from '../../core/daos/registry'
import type { Dao } from '../../core/daos/types'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { type Expiration, nanosToMillis } from '../../core/cosmos/expiration'
import type { Connection } from '../../state/connection'
import { paymentsCsv } from './paymentsCsv'
import { toCsv } from './toCsv'

/** `name` is the module's prefix and the id, such as `A12`. */
type Named = Proposal & { name: string }

/** Every proposal of every module that Docket reads, oldest first. */
export async function queryAllProposals(
  rpc: Rpc,
  dao: Dao,
  onProgress: (count: number) => void,
): Promise<Named[]> {
  const all: Named[] = []
  for (const module of dao.proposalModules) {
    const adapter = findAdapter(PROPOSAL_ADAPTERS, module)
    if (!adapter) continue
    const own: Proposal[] = []
    let before: number | undefined
    do {
      const page = await adapter.queryProposals(rpc, module, before)
      onProgress(all.length + own.push(...page.items))
      before = page.next
    } while (before !== undefined)
    all.push(...own.reverse().map((proposal) => ({ ...proposal, name: module.prefix + proposal.id })))
  }
  return all
}

const CHOICES = ['yes', 'no', 'abstain', 'veto']
const COLUMNS = [
  'proposal',
  'title',
  'status',
  'proposer',
  'voting ends',
  'messages',
  'total power',
  ...CHOICES,
  'options',
]

export function proposalsCsv(proposals: Named[]): string {
  return toCsv([COLUMNS, ...proposals.map(toRow)])
}

function toRow({ name, title, status, proposer, expiration, totalPower, votes, msgs, options }: Named) {
  const tally = new Map(Object.entries(votes).map(([choice, power]) => [choice, BigInt(power)]))
  const titles = options ? [...options.map((option) => option.title), 'None of the above'] : []
  return [
    ...[name, title, status, proposer, expirationText(expiration)],
    BigInt(options?.flatMap((option) => option.msgs).length ?? msgs.length),
    BigInt(totalPower),
    ...CHOICES.map((choice) => tally.get(choice) ?? ''),
    titles.map((option, index) => `${option}: ${tally.get(String(index)) ?? 0}`).join(' | '),
  ]
}

/** The payments that proposals ask for. Only the status says whether one was made. */
export function proposedPaymentsCsv(connection: Connection, proposals: Named[]): Promise<string> {
  const sources = proposals.flatMap(({ name, title, status, msgs, options }) =>
    (options ?? [{ title: '', msgs }]).map((option) => ({
      cells: [name, title, status, option.title],
      msgs: option.msgs,
    })),
  )
  return paymentsCsv(connection, sources, ['proposal', 'title', 'status', 'option'])
}

function expirationText(expiration: Expiration): string {
  if ('at_time' in expiration) return new Date(nanosToMillis(expiration.at_time)).toISOString()
  return 'at_height' in expiration ? `block ${expiration.at_height.toString()}` : 'never'
}
