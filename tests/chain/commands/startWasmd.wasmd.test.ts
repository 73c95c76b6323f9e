import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { freePort } from '../../../src/cli/ports'
import { initWasmdHome } from '../../../src/cli/realChain/initWasmdHome'
import { startWasmd } from '../../../src/cli/realChain/startWasmd'
import { sleep } from '../../../src/core/chain/sleep'

test('two chains that start at once and want one port each get a node of their own', async () => {
  const homes = await Promise.all([1, 2].map(() => mkdtemp(join(tmpdir(), 'docket-ports-'))))
  await Promise.all(homes.map((home) => initWasmdHome(home, [])))
  const rpcPort = await freePort()
  // The second looks for a free port while the first has not yet taken it.
  const nodes = await Promise.all(
    homes.map((home, index) => sleep(100 * index).then(() => startWasmd(home, { rpcPort }))),
  )
  onTestFinished(async () => {
    await Promise.all(nodes.map((node) => node.stop()))
    await Promise.all(homes.map((home) => rm(home, { recursive: true })))
  })
  const ids = await Promise.all(
    nodes.map(async ({ rpcUrl }) => (await (await fetch(`${rpcUrl}/status`)).json()).result.node_info.id),
  )
  expect(new Set(ids).size).toBe(2)
  expect(nodes.map(({ rpcUrl }) => rpcUrl)).toContain(`http://127.0.0.1:${rpcPort}`)
})
