import { toBech32 } from '@cosmjs/encoding'
import { sha256 } from '@noble/hashes/sha2'
import { setTimeout as sleep } from 'node:timers/promises'
import { codeIdOf } from '../../src/devnet/seed/contracts'
import { createMembersDao } from '../../src/devnet/seed/createMembersDao'
import { bankSend, msgInstantiate, msgSend, wasmExecute } from '../../src/devnet/seed/messages'
import { msgExecuteProposal, msgPropose, msgVote } from '../../src/devnet/seed/proposals'
import { eventValues, transact } from '../../src/devnet/seed/signer'
import { countCalls } from './countCalls'
import type { Figure } from './figures'
import type { Stage } from './stage'

const [MEMBERS, PROPOSALS, TOKENS] = [3_000, 600, 200]
const BLOCK_MS = 2_000

/** JSON-RPC calls, however they are batched, in a large DAO on a chain whose blocks hold only others' business. */
export async function measureCalls(stage: Stage): Promise<Figure[]> {
  const { member } = stage
  const core = await largeDao(stage)
  const site = await stage.serve()
  const dust = [{ denom: 'ucosm', amount: '1' }]
  let isOver = false
  const blocks = (async () => {
    for (; !isOver; await sleep(BLOCK_MS)) await transact(member, [msgSend(member, member.address, dust)])
  })()

  const [proposal, dao] = await Promise.all([
    stage.withPage(async (page) => {
      const calls = countCalls(page, stage.rpcUrl)
      const reviewed = () => page.locator('[data-verdict]:not([data-verdict="checking"])').first().waitFor()
      await page.goto(site + stage.daoRoute(core, `/proposals/A${PROPOSALS}`))
      const cold = await calls.untilQuiet(reviewed())
      await page.reload()
      const warm = await calls.untilQuiet(reviewed())
      return { cold, warm, idle: await calls.inAMinute() }
    }),
    stage.withPage(async (page) => {
      const calls = countCalls(page, stage.rpcUrl)
      await page.goto(site + stage.daoRoute(core))
      const cold = await calls.untilQuiet(page.locator(`a[href$="/proposals/A${PROPOSALS}"]`).waitFor())
      return { cold, idle: await calls.inAMinute() }
    }),
  ])
  isOver = true
  await blocks
  return [
    { label: 'Payment proposal in a large DAO, cold', value: proposal.cold, unit: 'calls', atMost: 80 },
    { label: '  on a second visit', value: proposal.warm, unit: 'calls', atMost: 30 },
    { label: '  idle, in a minute', value: proposal.idle, unit: 'calls', atMost: 40 },
    { label: "That DAO's page, cold", value: dao.cold, unit: 'calls' },
    { label: '  idle, in a minute', value: dao.idle, unit: 'calls', atMost: 40 },
  ]
}

async function largeDao({ member, codeIds }: Stage): Promise<string> {
  const others = Array.from({ length: MEMBERS - 1 }, (_, index) => ({
    addr: accountNumber(index),
    weight: 1,
  }))
  const dao = await createMembersDao(member, codeIds, {
    members: [{ addr: member.address, weight: 2 * MEMBERS }],
  })
  const pass = (id: number, msgs) =>
    transact(member, [
      msgPropose(member, dao, { msgs }),
      msgVote(member, dao, id, 'yes'),
      msgExecuteProposal(member, dao, id),
    ])
  let made = 0
  for (let from = 0; from < others.length; from += 200) {
    await pass(++made, [
      wasmExecute(dao.group, { update_members: { add: others.slice(from, from + 200), remove: [] } }),
    ])
  }

  const token = {
    name: 'Token',
    symbol: 'TOK',
    decimals: 6,
    initial_balances: [{ address: dao.core, amount: '5' }],
  }
  const creating = msgInstantiate(member, {
    codeId: codeIdOf(codeIds, 'cw20-base'),
    label: 'Token',
    msg: token,
  })
  for (let count = 0; count < TOKENS; count += 20) {
    const tokens = eventValues(
      await transact(member, Array(20).fill(creating)),
      'instantiate',
      '_contract_address',
    )
    await pass(++made, [wasmExecute(dao.core, { update_cw20_list: { to_add: tokens, to_remove: [] } })])
  }

  const paying = msgPropose(member, dao, { msgs: [bankSend(accountNumber(MEMBERS), '1000000', 'ucosm')] })
  for (; made < PROPOSALS; made += 25)
    await transact(member, Array(Math.min(25, PROPOSALS - made)).fill(paying))
  return dao.core
}

function accountNumber(index: number): string {
  return toBech32('wasm', sha256(String(index)).slice(0, 20))
}
