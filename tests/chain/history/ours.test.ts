import { expect, test } from 'vitest'
import { queryOurs } from '../../../src/core/ours/queryOurs'
import { msgUpdateAdmin } from '../../../src/devnet/seed/messages'
import { instantiate, transact } from '../../support/testChain'
import { chain } from '../client/setup'
import { daoBehindGateway } from './setup'

test('a contract that is handed over while the index is late is found later, also with no ranges', async () => {
  const { behave, cache, dao, give, member, rpc } = await daoBehindGateway()
  async function handOver() {
    const msg = { admin: dao.address, members: [] }
    const codeId = chain.codeIds['cw4-group']
    const group = await instantiate(member, { codeId, label: 'Group', msg, admin: member.address })
    await transact(member, [msgUpdateAdmin(member, group, dao.address)])
    return group
  }
  async function known() {
    const { contracts, claimed } = await queryOurs(rpc, dao, { cache })
    return [...contracts, ...claimed].map(({ address }) => address)
  }
  const first = await handOver()
  await expect.poll(known).toContain(first)

  const indexTo = await give('1')
  const second = await handOver()
  await give('1')
  behave({ backEnds: [{ indexTo }] })
  expect(await known()).not.toContain(second)
  behave({ ranges: 'strictEquality' })
  expect(await known()).toEqual(expect.arrayContaining([first, second]))
})
