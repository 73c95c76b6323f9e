import { createServer } from 'node:http'
import { text } from 'node:stream/consumers'
import { expect, it, onTestFinished } from 'vitest'
import { chainAtRpc } from '../../../src/cli/chainAtRpc'
import { listen } from '../../../src/cli/ports'
import { testChain } from '../../support/testChain'

it('finds the DAOs and accounts of a seeded wasmd', async () => {
  const { config, rpcUrl } = await testChain()
  const found = await chainAtRpc(rpcUrl, [])
  // Other suites add DAOs after those of the seed.
  expect({ ...found, daos: found.daos.slice(0, 2) }).toEqual(config)
})

it('asks a node of any other chain for its prefix and gas price', async () => {
  const { config, rpcUrl } = await testChain()
  const renaming = createServer(async (request, response) => {
    const answer = await fetch(rpcUrl, { method: 'POST', body: await text(request) })
    response.end((await answer.text()).replaceAll(config.chainId, 'other-1'))
  })
  onTestFinished(() => void renaming.close())
  const url = `http://127.0.0.1:${await listen(renaming, 0)}`

  expect(await chainAtRpc(url, [])).toEqual({
    chainId: 'other-1',
    name: 'other-1',
    rpc: [url],
    bech32Prefix: 'wasm',
    gasPrice: '0.025000000000000000ucosm',
    assets: [],
    daos: [],
  })
})
