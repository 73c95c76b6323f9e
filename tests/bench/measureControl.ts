import { setTimeout as sleep } from 'node:timers/promises'
import { exampleAddress } from '../../src/core/cosmos/address'
import { codeIdOf, npmBytecode, upload } from '../../src/devnet/seed/contracts'
import { createMembersDao } from '../../src/devnet/seed/createMembersDao'
import { msgSend, toBinary } from '../../src/devnet/seed/messages'
import { msgExecuteProposal, msgPropose, msgVote } from '../../src/devnet/seed/proposals'
import { transact } from '../../src/devnet/seed/signer'
import { countCalls } from './countCalls'
import type { Figure } from './figures'
import type { Stage } from './stage'

const CONTRACTS = 15
const [MOST_COLD, MOST_WARM] = [150, 40]
/** The core, the voting module, its group and the proposal module. */
const OWN_CONTRACTS = 4
const BLOCK_MS = 2_000

/** The calls of the whole Control tab, header and all, on a chain whose blocks hold only others' business. */
export async function measureControl(stage: Stage): Promise<Figure[]> {
  const { member } = stage
  const [walletCode] = await upload(member, [npmBytecode('cw1-subkeys')])
  const small = await daoWith(stage, CONTRACTS, walletCode)
  const large = await daoWith(stage, 10 * CONTRACTS, walletCode)
  const site = await stage.serve()
  const dust = [{ denom: 'ucosm', amount: '1' }]
  let isOver = false
  const blocks = (async () => {
    for (; !isOver; await sleep(BLOCK_MS)) await transact(member, [msgSend(member, member.address, dust)])
  })()

  const visit = (core: string, contracts: number) =>
    stage.withPage(async (page) => {
      const calls = countCalls(page, stage.rpcUrl)
      // A search that stopped early would be cheap, so the page must say that it has read them all.
      const shown = () => page.getByText(`From ${contracts} contracts`).waitFor()
      await page.goto(site + stage.daoRoute(core, '/control'))
      const cold = await calls.untilQuiet(shown())
      await page.reload()
      const warm = await calls.untilQuiet(shown())
      return { cold, warm, idle: await calls.inAMinute() }
    })
  const [few, many] = await Promise.all([visit(small, CONTRACTS), visit(large, 10 * CONTRACTS)]).finally(
    () => {
      isOver = true
    },
  )
  await blocks
  return [
    {
      label: `Control tab with ${CONTRACTS} contracts, cold`,
      value: few.cold,
      unit: 'calls',
      atMost: MOST_COLD,
    },
    { label: '  on a second visit', value: few.warm, unit: 'calls', atMost: MOST_WARM },
    { label: '  idle, in a minute', value: few.idle, unit: 'calls', atMost: 40 },
    {
      label: `With ${10 * CONTRACTS} contracts, cold`,
      value: many.cold,
      unit: 'calls',
      atMost: 10 * MOST_COLD,
    },
    { label: '  on a second visit', value: many.warm, unit: 'calls', atMost: 10 * MOST_WARM },
    { label: '  idle, in a minute', value: many.idle, unit: 'calls', atMost: 40 },
  ]
}

/** Of each three contracts that its proposals create, one is a token, one a wallet and one a group that an outsider runs. */
async function daoWith({ member, codeIds }: Stage, contracts: number, walletCode: number): Promise<string> {
  const dao = await createMembersDao(member, codeIds)
  const balances = [{ address: dao.core, amount: '5' }]
  const kinds = [
    [
      codeIdOf(codeIds, 'cw20-base'),
      { name: 'Token', symbol: 'TOK', decimals: 6, initial_balances: balances },
    ],
    [walletCode, { admins: [dao.core], mutable: true }],
    [codeIdOf(codeIds, 'cw4-group'), { admin: exampleAddress('wasm', 1), members: [] }],
  ]
  const msgs = Array.from({ length: contracts - OWN_CONTRACTS }, (_, index) => {
    const [code_id, msg] = kinds[index % kinds.length]
    const label = `Contract ${index + 1}`
    return { wasm: { instantiate: { admin: dao.core, code_id, msg: toBinary(msg), funds: [], label } } }
  })
  for (let id = 1; msgs.length > 0; id++) {
    await transact(member, [
      msgPropose(member, dao, { msgs: msgs.splice(0, 10) }),
      msgVote(member, dao, id, 'yes'),
      msgExecuteProposal(member, dao, id),
    ])
  }
  return dao.core
}
