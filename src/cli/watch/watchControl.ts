import { queryBlockTime } from '../../core/chain/blocks'
import type { Client } from '../../core/chain/client'
import type { Rpc } from '../../core/chain/rpc/createRpc'
import { distinctBy } from '../../core/cosmos/distinctBy'
import type { Block } from '../../core/cosmos/expiration'
import { oneLine } from '../../core/cosmos/invisible'
import { stringifyJson } from '../../core/cosmos/json'
import type { Dao } from '../../core/daos/types'
import type { Cache } from '../../core/history/Cache'
import { callsIn, type ExecutedProposal, type SentCall } from '../../core/ours/calls'
import { hasUnanswered, queryWithHistory } from '../../core/ours/queryOurs'
import { type ControlChange, changeSentence, findChanges } from '../control/findChanges'
import { type Snapshot, toSnapshot } from '../control/snapshot'
import { describeTokens, terminalWords } from '../control/terminalWords'
import type { ReportedControl } from './watchRecord'

const CHANGES_SHOWN = 8
/**
 * A node up to this many blocks behind the last look is waited for. One further back means
 * that the chain was restarted.
 */
const MOST_BLOCKS_BEHIND = 100

type Ran = SentCall & { name: string }

/**
 * What is new about who controls what since it was last `told`, and the record to keep once
 * that has been said.
 */
export async function lookAtControl(
  client: Client,
  dao: Dao,
  cache: Cache,
  last: ReportedControl | undefined,
  isFresh = false,
  /** The chain's own proposals that have passed since the last look. */
  ranOutside: ExecutedProposal[] = [],
): Promise<{ lines: string[]; record: ReportedControl }> {
  const { ours, executed } = await queryWithHistory(
    client.rpc,
    dao,
    { cache, isFresh, notes: client.chain.polytoneNotes },
    false,
  )
  const { height, time } = ours.block
  if (last && last.time > time && last.height > height && last.height - height <= MOST_BLOCKS_BEHIND)
    return { lines: [], record: last }
  const record = { ...toSnapshot(ours), height, time, executed: executed.map(({ name }) => name) }
  const told = last && (await isOfThisChain(client.rpc, last, ours.block)) ? last : undefined
  if (!told) return { lines: [], record }
  const changes = await findChanges(client.rpc, told, ours)
  // Keep the earlier list too, so that a module that was unreadable for a while does not seem to execute its
  // proposals again.
  record.executed = [...new Set([...record.executed, ...told.executed])]
  if (hasUnanswered(ours)) Object.assign(record, withUnseen(record, told, changes))

  const wasOurs = (contract: string) => told.contracts.some(({ address }) => address === contract)
  const news = changes.filter((change) => {
    // Report a new power of one of our own contracts only over a contract that was already ours. Anyone may
    // have our factory create contracts, in which our others then hold roles.
    if (change.kind === 'powerAdded') return change.power.isOutsider || wasOurs(change.power.over)
    return ['code', 'admin', 'contractLost', 'roleLost', 'powerGrown'].includes(change.kind)
  })
  if (news.length === 0) return { lines: [], record }

  const ran = [...executed.filter(({ name }) => !told.executed.includes(name)), ...ranOutside].flatMap(
    ({ name, msgs }) => callsIn(msgs, client.chain.bech32Prefix).map((call) => ({ ...call, name })),
  )
  const words = terminalWords(
    [...told.contracts, ...ours.contracts],
    await describeTokens(client, ours),
    oneLine,
  )
  const unvoted = told.contracts.flatMap(({ address, isUnvoted }) => (isUnvoted ? address : []))
  const described = news.map((change) => {
    const cameWithContract = change.kind === 'powerAdded' && !wasOurs(change.power.over)
    const proposal = proposalBehind(change, ran)
    const cause = proposal
      ? `By ${proposal}`
      : cameWithContract
        ? 'With a contract that is newly ours'
        : undefined
    const isUnvoted = 'power' in change ? 'unvoted' in change.power : unvoted.includes(change.contract)
    const line = `  ${cause ?? 'NO PROPOSAL DID THIS'}: ${changeSentence(change, words)}`
    // Rank changes in unvoted contracts last: anyone can cause them, and they must not push
    // the others out of sight.
    return { cause, line, rank: isUnvoted ? 2 : cause ? 1 : 0 }
  })
  const unexplained = described.filter(({ cause }) => !cause)
  const all = described.sort((a, b) => a.rank - b.rank).map(({ line }) => line)
  const rest = all.length - CHANGES_SHOWN
  const lines = [
    `${oneLine(dao.name)}: control changed${unexplained.length > 0 ? ' without a proposal' : ''}`,
    ...all.slice(0, CHANGES_SHOWN),
    ...(rest > 0 ? [`  and ${rest} more, which cw-docket control shows`] : []),
  ]
  return { lines, record }
}

/** A local chain that is started again has the same addresses, and another history. */
async function isOfThisChain(rpc: Rpc, last: Block, now: Block): Promise<boolean> {
  if (last.height > now.height) return false
  const time = last.height === now.height ? now.time : await queryBlockTime(rpc, last.height)
  return time === null || time === last.time
}

/**
 * Keeps in the record what was neither seen nor reported as gone. The node may just not have answered, and it
 * would otherwise be reported as new when it is back.
 */
function withUnseen(seen: Snapshot, told: Snapshot, changes: ControlChange[]): Snapshot {
  const isTold = (kind: ControlChange['kind'], contract: string) =>
    changes.some((change) => change.kind === kind && 'contract' in change && change.contract === contract)
  const gone = changes.flatMap((change) => (change.kind === 'powerGone' ? change.power.id : []))
  const kept = told.contracts.filter(({ address }) => !isTold('contractLost', address))
  const current = seen.contracts.map((contract) => {
    const old = kept.find(({ address }) => address === contract.address)
    const earlier = old && !isTold('roleLost', old.address) ? old.controls : []
    return { ...contract, controls: distinctBy([...contract.controls, ...earlier], stringifyJson) }
  })
  return {
    contracts: distinctBy(
      [...current, ...kept.map((one) => withChanges(one, changes))],
      ({ address }) => address,
    ),
    powers: distinctBy(
      [...seen.powers, ...told.powers.filter(({ id }) => !gone.includes(id))],
      ({ id }) => id,
    ),
  }
}

function withChanges(contract: ReportedControl['contracts'][number], changes: ControlChange[]) {
  return changes.reduce((changed, change) => {
    if (!('after' in change) || change.contract !== contract.address) return changed
    return change.kind === 'admin'
      ? { ...changed, admin: change.after }
      : { ...changed, codeId: change.after ?? '' }
  }, contract)
}

/** The proposal, among those executed since the last look, whose messages ask for this change. */
function proposalBehind(change: ControlChange, ran: Ran[]): string | undefined {
  if ('power' in change) {
    const { holder, over, asset } = change.power
    const [via = holder] = 'through' in change.power ? change.power.through : []
    const isAbout = ({ target }: Ran) => !target || [over, asset, via].includes(target)
    return ran.find(
      (call) => !call.payee && isAbout(call) && [holder, via].some((one) => call.named.includes(one)),
    )?.name
  }
  const about = ran.filter(
    ({ target, named, payee }) => !payee && (target === change.contract || named.includes(change.contract)),
  )
  switch (change.kind) {
    case 'code':
      return about.find(({ method }) => /migrate/i.test(method))?.name
    case 'admin':
      return about.find(({ method, named }) =>
        change.after ? /admin/i.test(method) && named.includes(change.after) : /clear_?admin/i.test(method),
      )?.name
    default:
      return about[0]?.name
  }
}
