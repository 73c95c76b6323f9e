import { expect, onTestFinished, test, vi } from 'vitest'
import { askingAhead, withAnswersAhead } from '../../../src/core/chain/rpc/askAhead'
import { queryContractSmart } from '../../../src/core/chain/wasm'
import { behindProxy, chain } from './setup'

const readConfig = (rpc) => queryContractSmart(rpc, chain.membersDao.core, { config: {} })

test('a guess is asked once however often it is made, and serves one first look', async () => {
  const { proxy, rpc } = await behindProxy()
  const config = await readConfig(askingAhead(rpc))
  await readConfig(askingAhead(rpc))
  expect(await readConfig(withAnswersAhead(rpc))).toEqual(config)
  expect(proxy.calls('abci_query')).toHaveLength(1)
  await readConfig(withAnswersAhead(rpc))
  expect(proxy.calls('abci_query')).toHaveLength(2)
})

test.each([askingAhead, withAnswersAhead])(
  '%o asks again once an answer is five seconds old',
  async (wrap) => {
    const { proxy, rpc } = await behindProxy()
    vi.useFakeTimers({ toFake: ['setTimeout'], shouldAdvanceTime: true })
    onTestFinished(() => void vi.useRealTimers())
    await readConfig(askingAhead(rpc))
    await vi.advanceTimersByTimeAsync(5_100)
    await readConfig(wrap(rpc))
    expect(proxy.calls('abci_query')).toHaveLength(2)
  },
)

test('answers that came in one batch reach the page in one turn', async () => {
  const { rpc } = await behindProxy()
  const readAll = (through) =>
    ['config', 'admin', 'info'].map((name) =>
      queryContractSmart(through, chain.membersDao.core, { [name]: {} }),
    )
  readAll(askingAhead(rpc))
  let arrived = 0
  await Promise.race(readAll(withAnswersAhead(rpc)).map((answer) => answer.then(() => arrived++)))
  await new Promise((resolve) => process.nextTick(resolve))
  expect(arrived).toBe(3)
})
