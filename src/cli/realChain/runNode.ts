import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parse, stringify, type TomlTable } from 'smol-toml'
import { jsonAt } from '../../core/cosmos/json'
import { freePort, LOOPBACK } from '../ports'

export type NodeOptions = {
  /** The preferred RPC port, which is used if it is free. */
  rpcPort?: number
  /** The pause after each block, such as `5s`. */
  blockTime?: string
}
type Program = { path: string; flags: string[]; env?: NodeJS.ProcessEnv }

const START_TIMEOUT_MS = 120_000
const ATTEMPTS = 3

/**
 * Runs the Cosmos SDK chain in `home` on loopback, and resolves once it makes blocks. Its log
 * is `node.log` there.
 */
export async function runNode(program: Program, home: string, { rpcPort, blockTime = '300ms' }: NodeOptions) {
  for (let attempt = 1; ; attempt++) {
    const rpc = `${LOOPBACK}:${await freePort(attempt === 1 ? rpcPort : undefined)}`
    configure(join(home, 'config/config.toml'), {
      rpc: { laddr: `tcp://${rpc}`, cors_allowed_origins: ['*'], pprof_laddr: '' },
      p2p: { laddr: `tcp://${LOOPBACK}:${await freePort()}`, pex: false },
      consensus: { timeout_commit: blockTime },
    })
    // Nothing connects to gRPC, but with it off the node cannot simulate.
    const { isRunning, stop } = await launch(program, home, [
      '--grpc.address',
      `${LOOPBACK}:${await freePort()}`,
    ])
    const rpcUrl = `http://${rpc}`
    if (await makesBlocks(rpcUrl, home, isRunning)) return { rpcUrl, stop }

    await stop()
    const log = readFileSync(join(home, 'node.log'), 'utf8')
    // A port that was free may be taken before the node gets to it.
    if (attempt < ATTEMPTS && log.includes('address already in use')) continue
    throw new Error(`${basename(program.path)} did not start. Its log ends:\n${log.slice(-2000)}`)
  }
}

/** Sets values in the sections of a TOML file. */
export function configure(path: string, sections: Record<string, TomlTable>): void {
  const config = parse(readFileSync(path, 'utf8'), { integersAsBigInt: true })
  for (const [name, values] of Object.entries(sections))
    config[name] = { ...(config[name] as TomlTable), ...values }
  writeFileSync(path, stringify(config))
}

async function launch({ path, flags, env }: Program, home: string, more: string[]) {
  const log = openSync(join(home, 'node.log'), 'w')
  const child = spawn(path, ['start', '--home', home, ...flags, ...more], {
    stdio: ['ignore', log, log],
    env: { ...process.env, ...env },
  })
  closeSync(log)
  await once(child, 'spawn')

  // SIGKILL, since the node's data is never used again and it must be gone before its directory is removed.
  const kill = () => child.kill('SIGKILL')
  process.prependOnceListener('exit', kill)
  const exited = once(child, 'exit').then(() => process.off('exit', kill))
  return {
    isRunning: () => child.exitCode === null && child.signalCode === null,
    async stop() {
      kill()
      await exited
    },
  }
}

/** Waits for the second block, since the first one carries the time of the genesis. */
async function makesBlocks(rpcUrl: string, home: string, isRunning: () => boolean): Promise<boolean> {
  const key: unknown = JSON.parse(readFileSync(join(home, 'config/priv_validator_key.json'), 'utf8'))
  const deadline = Date.now() + START_TIMEOUT_MS
  while (isRunning() && Date.now() < deadline) {
    const status = await queryStatus(rpcUrl).catch(() => undefined)
    // Check the validator too, since another process may have taken the port with a chain of the same name.
    const isOurs = jsonAt(status, 'validator_info', 'address') === jsonAt(key, 'address')
    if (isOurs && Number(jsonAt(status, 'sync_info', 'latest_block_height')) >= 2) return true
    await sleep(100)
  }
  return false
}

async function queryStatus(rpcUrl: string): Promise<unknown> {
  const response = await fetch(`${rpcUrl}/status`, { signal: AbortSignal.timeout(5000) })
  return jsonAt(await response.json(), 'result')
}
