import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { CosmWasmClient } from '@cosmjs/cosmwasm-stargate'
import { describe, expect, it, onTestFinished } from 'vitest'
import { freePort, listen } from '../../src/cli/ports'
import { npmBytecode } from '../../src/devnet/seed/contracts'
import { ownChain, tempDir, tempFile } from './fixtures'

/** Runs a command with an empty cache, as on a machine that has built nothing. */
function run(args: string[], env = {}, program = process.execPath) {
  const child = spawn(program, args, { env: { ...process.env, DOCKET_CACHE: tempDir(), ...env } })
  let output = ''
  const ended = once(child, 'close').then(([code]) => ({ code, output }))
  const ready = new Promise<string>((resolve) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        const url = /ready at (\S+)\n/.exec(output)?.[1]
        if (url) resolve(url)
      })
    }
  })
  onTestFinished(async () => {
    child.kill()
    await ended
  })
  return { child, ready, ended }
}

const docket = (...flags: string[]) => run(['scripts/cw-docket.js', ...flags])

async function serve(...flags: string[]) {
  const { ready, ended } = docket('--port', '0', ...flags)
  const url = await Promise.race([ready, ended])
  if (typeof url !== 'string') throw new Error(`The command ended: ${url.output}`)
  const { chains } = await (await fetch(`${url}config.json`)).json()
  return { url, chains }
}

async function otherServer() {
  const server = createServer((_request, response) => response.end('<html>Not a node</html>'))
  onTestFinished(() => void server.close())
  return listen(server, 0)
}

describe('cw-docket', () => {
  it('serves the app on a seeded devnet, which a second one can use through --rpc', async () => {
    const { url, chains } = await serve()
    expect(await (await fetch(url)).text()).toContain('<script type="module"')
    expect(chains[0].chainId).toBe('docket-local')
    const client = await CosmWasmClient.connect(chains[0].rpc[0])
    expect((await client.queryContractSmart(chains[0].daos[0], { config: {} })).name).toBe('Builders Guild')

    expect((await serve('--rpc', chains[0].rpc[0])).chains).toEqual(chains)

    const listed = { ...ownChain, chainId: 'docket-local' }
    const file = tempFile(JSON.stringify({ chains: [ownChain, listed] }))
    const both = await serve('--rpc', chains[0].rpc[0], '--config', file)
    expect(both.chains).toEqual([{ ...listed, rpc: chains[0].rpc }, ownChain])
  })

  it('serves the chains of --config alone, or the devnet if there are none', async () => {
    expect((await serve('--config', tempFile(JSON.stringify({ chains: [ownChain] })))).chains).toEqual([
      ownChain,
    ])
    expect((await serve('--config', tempFile('{"chains":[]}'))).chains).toMatchObject([
      { chainId: 'docket-local' },
    ])
  })

  it.skipIf(process.platform === 'win32')('stops when the shell that npm runs it in is ended', async () => {
    // A second command keeps any shell from replacing itself with the first.
    const script = `"${process.execPath}" scripts/cw-docket.js --port 0 --config "$0"; true`
    const config = tempFile(JSON.stringify({ chains: [ownChain] }))
    const { child, ready, ended } = run(['-c', script, config], { npm_lifecycle_event: 'start' }, 'sh')
    const url = await ready
    child.kill('SIGTERM')
    await ended
    await expect(fetch(url)).rejects.toThrow()
  })

  it('stores the contracts of --wasm, and lists their code ids', async () => {
    const [plain, zipped] = [npmBytecode('cw1-whitelist'), npmBytecode('cw4-group')]
    const files = [tempFile(plain, 'my_list.wasm'), tempFile(gzipSync(zipped), 'my_group.wasm.gz')]
    const [{ rpc, codeIds }] = (await serve(...files.flatMap((file) => ['--wasm', file]))).chains
    const client = await CosmWasmClient.connect(rpc[0])
    const stored = async (id) => Buffer.from((await client.getCodeDetails(id)).data)
    expect((await stored(codeIds.my_list)).equals(plain)).toBe(true)
    expect((await stored(codeIds.my_group)).equals(zipped)).toBe(true)
  })

  it('ends with the cause when it cannot start', async () => {
    const [taken, closed] = [await otherServer(), await freePort()]
    const cases: [string[], string][] = [
      [['--verbose'], 'Unknown flag --verbose.'],
      [['--wasm', `${tempDir()}/gone.wasm`], 'gone.wasm: there is no such file'],
      [['--wasm', tempFile('fn main() {}', 'lib.rs')], 'lib.rs: it is not WebAssembly'],
      [['--wasm', tempFile('\0asm\x01\0\0\0', 'empty.wasm')], 'empty.wasm: '],
      [['--wasm', 'a.wasm', '--rpc', `http://127.0.0.1:${closed}`], '--wasm needs the development chain'],
      [['--port', String(taken)], `Port ${taken} is already in use.`],
      [['--config', tempFile('{"chains":1}')], 'config.json: chains: expected array'],
      [
        ['--rpc', `http://127.0.0.1:${closed}`],
        `answers at http://127.0.0.1:${closed}: connect ECONNREFUSED`,
      ],
      [['--rpc', `http://127.0.0.1:${taken}`], `No CometBFT RPC node answers at http://127.0.0.1:${taken}`],
    ]
    for (const [flags, cause] of cases) {
      expect(await docket(...flags).ended).toEqual({ code: 1, output: expect.stringContaining(cause) })
    }
  })
})

it('says what to install when the contracts cannot be compiled', async () => {
  const build = run(['--import', 'tsx', 'src/cli/commands/buildChain.ts'], {
    DOCKET_RUSTC: `${tempDir()}/rustc`,
  })
  const { code, output } = await build.ended
  expect(code).toBe(1)
  expect(output).toContain('rustc could not be run')
  expect(output).toContain('apt-get install rustc-web')
})
