import { tokenKey } from '../cosmos/token'
import type { Rpc } from '../chain/rpc/createRpc'
import { loadCodecs, loadedCodecs } from '../cosmos/protobuf/loadCodecs'
import { proposalAdapterOf } from '../daos/registry'
import type { Dao } from '../daos/types'
import { allSteps, type MsgNode } from '../read/MsgNode'
import { isProtobuf } from '../read/OpenedList'
import { type Payment, paymentsIn } from '../read/payments'
import { plainTree } from '../read/readTree'
import type { Step } from '../read/Step'
import { type ListedProposal, listed, newestFirst, readableModules } from './listProposals'

/** How many pages of each module's proposals are read, at 15 proposals a page. */
const PAGES = 2

export type PastList = ListedProposal & { tree: MsgNode[]; payments: Payment[] }

/** The newest proposals of every module, newest first. Each page takes a round trip. */
export async function queryRecentProposals(rpc: Rpc, dao: Dao, mostPages = PAGES): Promise<ListedProposal[]> {
  const lists = readableModules(dao).map(async (module) => {
    const own: ListedProposal[] = []
    let before: number | undefined
    for (let pages = 0; pages < mostPages && (pages === 0 || before !== undefined); pages++) {
      const page = await proposalAdapterOf(module).queryProposals(rpc, module, before)
      own.push(...page.items.map((proposal) => listed(module, proposal)))
      before = page.next
    }
    return own
  })
  return (await Promise.all(lists)).flat().sort(newestFirst)
}

/** The newest proposals' lists that pay someone, newest first. Until an option has won, each is a list. */
export async function queryPastPayments(rpc: Rpc, dao: Dao): Promise<PastList[]> {
  const recent = await queryRecentProposals(rpc, dao)
  const read = () =>
    recent.flatMap((entry) => {
      const { options, winner } = entry.proposal
      return (options && winner === undefined ? options : [entry.proposal]).map(({ msgs }) => {
        const tree = plainTree(msgs, dao.address)
        return { ...entry, tree, payments: paymentsIn(tree) }
      })
    })
  const known = read()
  const needsCodecs = !loadedCodecs() && known.some(({ tree }) => allSteps(tree).some(mayBeProtobufPayment))
  return (needsCodecs ? await loadCodecs().then(read) : known).filter(({ payments }) => payments.length > 0)
}

/** A cheap test that avoids loading the large codecs for protobuf messages that cannot be payments. */
function mayBeProtobufPayment({ msg }: Step): boolean {
  return isProtobuf(msg) && /\.(bank|wasm|authz|tokenfactory)\./.test(JSON.stringify(Object.values(msg)))
}

/** What one address gets of one token in two lists. An amount is absent where that list does not pay it. */
export type PaymentDifference = Pick<Payment, 'to' | 'token'> & { before?: string; now?: string }

/** Empty where both lists pay the same, in whatever order and however many parts. */
export function differences(before: Payment[], now: Payment[]): PaymentDifference[] {
  const sums = new Map<string, PaymentDifference>()
  for (const [side, payments] of [
    ['now', now],
    ['before', before],
  ] as const) {
    for (const { to, token, amount } of payments) {
      const key = `${to} ${tokenKey(token)}`
      const sum = sums.get(key) ?? { to, token }
      sums.set(key, { ...sum, [side]: String(BigInt(sum[side] ?? 0) + BigInt(amount)) })
    }
  }
  return [...sums.values()].filter((sum) => sum.before !== sum.now)
}
