import type { Client } from '../../core/chain/client'
import { distinctBy } from '../../core/cosmos/distinctBy'
import { oneLine } from '../../core/cosmos/invisible'
import type { Dao } from '../../core/daos/types'
import type { Cache } from '../../core/history/Cache'
import { callsIn, type SentCall } from '../../core/ours/calls'
import { queryWithHistory } from '../../core/ours/queryOurs'
import { type Change, changeSentence, findChanges, hasUnanswered } from '../control/findChanges'
import { toSnapshot } from '../control/snapshot'
import { describeTokens, terminalWords } from '../control/terminalWords'
import type { ToldControl } from './toldFile'

const CHANGES_SHOWN = 8

type Ran = SentCall & { name: string }

/** What is new about who controls what since it was last `told`, and the record to keep once that has been said. */
export async function lookAtControl(
  client: Client,
  dao: Dao,
  cache: Cache,
  last: ToldControl | undefined,
): Promise<{ lines: string[]; record: ToldControl }> {
  const { ours, executed } = await queryWithHistory(client.rpc, dao, { cache }, false)
  const record = {
    ...toSnapshot(ours),
    height: ours.block.height,
    executed: executed.map(({ name }) => name),
  }
  // A local chain that is started again has the same addresses, and another history.
  const told =
    last && last.height <= ours.block.height && last.executed.every((name) => record.executed.includes(name))
      ? last
      : undefined
  if (!told) return { lines: [], record }
  const changes = await findChanges(client.rpc, told, ours)
  if (hasUnanswered(ours)) {
    // What seems to be gone may only be unanswered, and would be told as new when it is back.
    const unseen = told.contracts.map((contract) => withChanges(contract, changes))
    record.contracts = distinctBy([...unseen, ...record.contracts], ({ address }) => address)
    record.powers = distinctBy([...told.powers, ...record.powers], ({ id }) => id)
  }

  const wasOurs = (contract: string) => told.contracts.some(({ address }) => address === contract)
  const news = changes.filter((change) => {
    // Anyone may have a factory of ours make contracts, in which our other contracts then hold roles.
    if (change.kind === 'powerAdded') return change.power.isOutsider || wasOurs(change.power.over)
    return ['code', 'admin', 'contractLost', 'roleLost', 'powerGrown'].includes(change.kind)
  })
  if (news.length === 0) return { lines: [], record }

  const ran = executed
    .filter(({ name }) => !told.executed.includes(name))
    .flatMap(({ name, msgs }) => callsIn(msgs, client.chain.bech32Prefix).map((call) => ({ ...call, name })))
  const words = terminalWords(
    [...told.contracts, ...ours.contracts],
    await describeTokens(client, ours),
    oneLine,
  )
  const described = news.map((change) => {
    const cameWithContract = change.kind === 'powerAdded' && !wasOurs(change.power.over)
    const proposal = proposalBehind(change, ran)
    const cause = proposal
      ? `By ${proposal}`
      : cameWithContract
        ? 'With a contract that is newly ours'
        : undefined
    return { cause, line: `  ${cause ?? 'NO PROPOSAL DID THIS'}: ${changeSentence(change, words)}` }
  })
  const unexplained = described.filter(({ cause }) => !cause)
  const all = [...unexplained, ...described.filter(({ cause }) => cause)].map(({ line }) => line)
  const rest = all.length - CHANGES_SHOWN
  const lines = [
    `${oneLine(dao.name)}: control changed${unexplained.length > 0 ? ' without a proposal' : ''}`,
    ...all.slice(0, CHANGES_SHOWN),
    ...(rest > 0 ? [`  and ${rest} more, which cw-docket control shows`] : []),
  ]
  return { lines, record }
}

function withChanges(contract: ToldControl['contracts'][number], changes: Change[]) {
  return changes.reduce((changed, change) => {
    if (!('after' in change) || change.contract !== contract.address) return changed
    return change.kind === 'admin'
      ? { ...changed, admin: change.after }
      : { ...changed, codeId: change.after ?? '' }
  }, contract)
}

/** The proposal, among those executed since the last look, whose messages ask for this change. */
function proposalBehind(change: Change, ran: Ran[]): string | undefined {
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
