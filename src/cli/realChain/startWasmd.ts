import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parse, stringify, type TomlTable } from 'smol-toml'
import { jsonAt } from '../../core/cosmos/json'
import { GAS_PRICE, WASMD_CHAIN_ID } from '../../devnet/seed/devChain'
import { freePort, LOOPBACK } from '../ports'
import { WASMD_PATH } from './buildWasmd'

export type RunningNode = { rpcUrl: string; chainId: string; stop: () => Promise<void> }

const START_TIMEOUT_MS = 120_000

/** Runs the chain in `home` on loopback, and resolves once it makes blocks. Its log is `wasmd.log` there. */
export async function startWasmd(home: string, rpcPort?: number): Promise<RunningNode> {
  const rpc = `${LOOPBACK}:${rpcPort ?? (await freePort())}`
  configure(home, {
    rpc: { laddr: `tcp://${rpc}`, cors_allowed_origins: ['*'], pprof_laddr: '' },
    p2p: { laddr: `tcp://${LOOPBACK}:${await freePort()}`, pex: false },
    consensus: { timeout_commit: '300ms' },
  })
  // Nothing connects to gRPC, but with it off the node cannot simulate.
  const flags = ['--grpc.address', `${LOOPBACK}:${await freePort()}`, '--minimum-gas-prices', GAS_PRICE]

  const logPath = join(home, 'wasmd.log')
  const log = openSync(logPath, 'w')
  const child = spawn(
    WASMD_PATH,
    ['start', '--home', home, '--log_level', 'warn', '--log_no_color', ...flags],
    {
      stdio: ['ignore', log, log],
    },
  )
  closeSync(log)
  await once(child, 'spawn')

  // Its data is never used again, and it must be gone before its directory is removed.
  const kill = () => child.kill('SIGKILL')
  process.prependOnceListener('exit', kill)
  const exited = once(child, 'exit').then(() => process.off('exit', kill))
  const stop = async () => {
    kill()
    await exited
  }

  const rpcUrl = `http://${rpc}`
  if (!(await makesBlocks(rpcUrl, () => child.exitCode === null && child.signalCode === null))) {
    await stop()
    throw new Error(`wasmd did not start. Its log ends:\n${readFileSync(logPath, 'utf8').slice(-2000)}`)
  }
  return { rpcUrl, chainId: WASMD_CHAIN_ID, stop }
}

function configure(home: string, sections: Record<string, TomlTable>): void {
  const path = join(home, 'config/config.toml')
  const config = parse(readFileSync(path, 'utf8'))
  for (const [name, values] of Object.entries(sections))
    config[name] = { ...(config[name] as TomlTable), ...values }
  writeFileSync(path, stringify(config))
}

/** Waits for the second block, since the first one carries the time of the genesis. */
async function makesBlocks(rpcUrl: string, isRunning: () => boolean): Promise<boolean> {
  const deadline = Date.now() + START_TIMEOUT_MS
  while (isRunning() && Date.now() < deadline) {
    if ((await latestHeight(rpcUrl).catch(() => 0)) >= 2) return true
    await sleep(100)
  }
  return false
}

async function latestHeight(rpcUrl: string): Promise<number> {
  const response = await fetch(`${rpcUrl}/status`, { signal: AbortSignal.timeout(5000) })
  return Number(jsonAt(await response.json(), 'result', 'sync_info', 'latest_block_height') ?? 0)
}
