import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { Chain } from './node/Chain'
import { handleHttp } from './rpc/handleHttp'
import type { GenesisAccount } from './seed/devChain'

const HOST = '127.0.0.1'

interface DevnetOptions {
  /** By default, any free port. */
  port?: number
  chainId?: string
  accounts: readonly GenesisAccount[]
  /** The time between empty blocks. A transaction does not wait for one. */
  blockIntervalMs?: number
}

interface Devnet {
  rpcUrl: string
  chainId: string
  stop(): Promise<void>
}

/**
 * Starts an empty chain in memory, and serves its RPC on loopback. Addresses begin with `wasm`, and gas costs at
 * least 0.025ucosm.
 *
 * @example const { rpcUrl, stop } = await startDevnet({ accounts: [{ address, coins }] })
 */
export async function startDevnet(options: DevnetOptions): Promise<Devnet> {
  const { port = 0, chainId = 'docket-local', accounts, blockIntervalMs = 1000 } = options
  const chain = new Chain(chainId, accounts)
  const server = createServer((request, response) => {
    // This fails only when the client has gone or did not speak HTTP.
    handleHttp(chain, request, response).catch(() => response.destroy())
  })
  // On a busy machine, closing an idle connection races with the client's next request on it.
  server.keepAliveTimeout = 0
  await once(server.listen(port, HOST), 'listening')
  const timer = setInterval(() => chain.addEmptyBlock(), blockIntervalMs)

  return {
    rpcUrl: `http://${HOST}:${(server.address() as AddressInfo).port}`,
    chainId,
    async stop() {
      clearInterval(timer)
      const closed = new Promise((resolve) => server.close(resolve))
      server.closeAllConnections()
      await closed
    },
  }
}
