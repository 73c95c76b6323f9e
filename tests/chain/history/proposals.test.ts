import { expect, test } from 'vitest'
import { memoryCache } from '../../../src/core/history/Cache'
import { queryInbox } from '../../../src/core/inbox/queryInbox'
import { daoBehindGateway } from './setup'

test('an old proposal that passes is seen at once, with no search', async () => {
  const { behave, pass, propose, proxy, statuses } = await daoBehindGateway()
  await propose(20)
  await statuses()
  behave({ searches: 'hang' })
  await pass(1)
  expect((await statuses()).A1).toBe('passed')
  expect(proxy.calls('tx_search')).toEqual([])
})

test('among too many open proposals to read again, none stays as a late or shallow index left it', async () => {
  const { behave, give, pass, propose, statuses } = await daoBehindGateway()
  for (let round = 0; round < 4; round++) await propose(30)
  await statuses()
  const indexTo = await give('1')
  await pass(1)
  await give('1')
  behave({ backEnds: [{ indexTo }] })
  await statuses()
  behave()
  await expect.poll(statuses).toMatchObject({ A1: 'passed', A2: 'open' })

  behave({ backEnds: [{ indexFrom: (await pass(2)) + 1 }] })
  expect((await statuses()).A2).toBe('passed')
})

test('a back end that is behind does not turn the list back', async () => {
  const { behave, pass, propose, statuses } = await daoBehindGateway()
  const height = await propose(1)
  await pass(1)
  await propose(1)
  const current = await statuses()
  behave({ backEnds: [{ height }] })
  expect(await statuses()).toEqual(current)
  expect(current).toEqual({ A1: 'passed', A2: 'open' })
})

test('the inbox says where it has left proposals out', async () => {
  const { dao, direct, propose } = await daoBehindGateway()
  await propose(1)
  const leftOut = async (rpc, proposalModules = dao.proposalModules) =>
    (await queryInbox(rpc, { ...dao, proposalModules }, memoryCache(), { seen: {} })).leftOut
  expect(await leftOut(direct)).toEqual([])

  const unknown = { ...dao.proposalModules[0], contract: 'no-such-module', prefix: 'B' }
  expect(await leftOut(direct, [...dao.proposalModules, unknown])).toEqual(['modules'])

  // The one proposal, under a number that is past the cap.
  async function call(method, params) {
    const answer = await direct.call(method, params)
    if (!Buffer.from(params.data ?? '', 'hex').includes('reverse_proposals')) return answer
    const text = Buffer.from(answer.response.value, 'base64').toString('latin1')
    const renumbered = text.replace('"id":1,', '"id":9999,').replace('"Plan 1"', '"Pla"')
    return { response: { ...answer.response, value: Buffer.from(renumbered, 'latin1').toString('base64') } }
  }
  expect(await leftOut({ ...direct, call })).toEqual(['proposals'])
})
