import type { Rpc, RpcOptions } from '../../../src/core/chain/rpc/createRpc'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { type Cache, memoryCache } from '../../../src/core/history/Cache'
import { listProposals } from '../../../src/core/history/listProposals'
import { queryLedger } from '../../../src/core/ledger/queryLedger'
import { queryTreasury } from '../../../src/core/treasury/queryTreasury'
import { msgSend } from '../../../src/devnet/seed/messages'
import { msgExecuteProposal, msgPropose, msgVote } from '../../../src/devnet/seed/proposals'
import { type Habits, withHabits } from '../../support/nodeHabits'
import { createMembersDao, createToken, msgExecute, transact } from '../../support/testChain'
import { behindProxy, chain, rpcTo } from '../client/setup'

/** A new DAO of one member behind a proxy that is healthy until it is given habits. */
export async function daoBehindGateway(options: Partial<RpcOptions> = {}) {
  const member = await chain.newAccount()
  const created = await createMembersDao(member, chain.codeIds)
  const direct = rpcTo([chain.rpcUrl])
  const { dao } = await lookUpDao(direct, created.core)
  const { proxy, rpc } = await behindProxy({}, { askAgainMs: 0, ...options })
  const cache = memoryCache()

  async function readLedger(node: Rpc, kept: Cache) {
    const treasury = await queryTreasury({ chain: chain.config, rpc: node }, dao, kept)
    if (!treasury.history) throw new Error(treasury.failure)
    const ledger = await queryLedger(node, dao.address, treasury.history, treasury.balances, kept)
    return { ...ledger, block: treasury.block, amounts: ledger.lines.map(({ amount }) => amount) }
  }
  const send = async (messages) => (await transact(member, messages)).height
  const gift = (amount: string) => msgSend(member, dao.address, [{ denom: 'ucosm', amount }])
  let proposed = 0

  return {
    member,
    created,
    dao,
    proxy,
    rpc,
    direct,
    cache,
    behave: (habits?: Habits) => void Object.assign(proxy.rules, withHabits(habits)),
    ledger: (node = rpc, kept = cache) => readLedger(node, kept),
    /** By the proposal's name. */
    statuses: async (node = rpc, kept = cache) =>
      Object.fromEntries(
        (await listProposals(node, dao, kept)).all.map(({ name, proposal }) => [name, proposal.status]),
      ),

    // Each of these gives the height of its transaction.
    give: (amount: string) => send([gift(amount)]),
    /** One transaction of over 60,000 bytes, as a node lists it. */
    giveLarge: () => send(Array.from({ length: 100 }, () => gift('1'))),
    async giveToken(amount: string) {
      const token = await createToken(member, chain.codeIds, {
        balances: [{ address: member.address, amount }],
      })
      return send([msgExecute(member, token, { transfer: { recipient: dao.address, amount } })])
    },
    /** Makes some proposals that stay open, and then some that are executed. */
    propose(open: number, executed = 0) {
      const messages = Array.from({ length: open + executed }, (_, index) => {
        const id = ++proposed
        const ending = [msgVote(member, created, id, 'yes'), msgExecuteProposal(member, created, id)]
        return [msgPropose(member, created, { title: `Plan ${id}` }), ...(index < open ? [] : ending)]
      })
      return send(messages.flat())
    },
    pass: (id: number) => send([msgVote(member, created, id, 'yes')]),
    execute: (id: number) => send([msgExecuteProposal(member, created, id)]),
  }
}

/** What a new DAO is given. */
export const FUNDING = '1000000000'
