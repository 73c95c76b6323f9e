import { expect, test } from 'vitest'
import { collectGaps } from '../../../src/core/chain/gaps'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { exampleAddress } from '../../../src/core/cosmos/address'
import { lookUpDao } from '../../../src/core/daos/lookUpDao'
import { comparePayments } from '../../../src/core/history/comparePayments'
import { paymentsOf } from '../../../src/core/read/payments'
import { queryOtherProposals } from '../../../src/core/review/queryOtherProposals'
import { createMembersDao } from '../../../src/devnet/seed/createMembersDao'
import { bankSend, wasmExecute } from '../../../src/devnet/seed/messages'
import { propose } from '../../../src/devnet/seed/proposals'
import { passProposal } from '../../support/actingDao'
import { testChain } from '../../support/testChain'

const [ANA, BEN, CY, DEE] = [71, 72, 73, 74].map((seed) => exampleAddress('wasm', seed))
const pay = (amounts) => Object.entries(amounts).map(([to, amount]) => bankSend(to, `${amount}`, 'ucosm'))

test('payments are held against the last like them, and a duplicate is found while it waits or has just run', async () => {
  const chain = await testChain()
  const member = await chain.newAccount()
  const created = await createMembersDao(member, chain.codeIds)
  const rpc = createRpc({ chainId: chain.config.chainId, endpoints: chain.config.rpc })
  const { dao } = await lookUpDao(rpc, created.core)
  await passProposal(member, created, pay({ [ANA]: 5, [BEN]: 6 }))
  const asAdmin = (msgs) => [wasmExecute(created.core, { execute_admin_msgs: { msgs } })]
  await passProposal(member, created, asAdmin(pay({ [DEE]: 1 })))
  await propose(member, created, { msgs: pay({ [CY]: 9 }) })

  const compare = (amounts) => comparePayments(rpc, dao, pay(amounts).flatMap(paymentsOf))
  expect(await compare({ [ANA]: 5, [BEN]: 7, [CY]: 9, [DEE]: 1 })).toMatchObject({
    first: [CY],
    notLately: [],
    similar: {
      name: 'A1',
      differences: [
        { to: BEN, before: '6', now: '7' },
        { to: CY, now: '9' },
        { to: DEE, now: '1' },
      ],
    },
  })

  const duplicatesOf = (amounts, proposalId?, node = rpc, wrap = (msgs) => msgs) =>
    queryOtherProposals(collectGaps(node).fetchFact, {
      dao,
      module: dao.proposalModules[0],
      sender: dao.address,
      msgs: wrap(pay(amounts)),
      stage: { name: 'passed' },
      proposalId,
    }).then(({ twins }) => twins)
  expect(await duplicatesOf({ [BEN]: 6, [ANA]: 5 })).toEqual([{ name: 'A1', isExecuted: true }])
  expect(await duplicatesOf({ [CY]: 9 })).toEqual([{ name: 'A3', isExecuted: false }])
  expect(await duplicatesOf({ [DEE]: 1 })).toEqual([{ name: 'A2', isExecuted: true }])
  expect([await duplicatesOf({ [CY]: 9 }, 3), await duplicatesOf({ [CY]: 8 })]).toEqual([[], []])
  expect(await duplicatesOf({ [CY]: 9 }, undefined, rpc, asAdmin)).toEqual([
    { name: 'A3', isExecuted: false },
  ])

  async function aWeekLater(method, params) {
    const answer = await rpc.call(method, params)
    const time = new Date(Date.now() + 7 * 86_400_000).toISOString()
    return method === 'status'
      ? { ...answer, sync_info: { ...answer.sync_info, latest_block_time: time } }
      : answer
  }
  expect(await duplicatesOf({ [ANA]: 5, [BEN]: 6 }, undefined, { ...rpc, call: aWeekLater })).toEqual([])
})
