import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { MsgStoreCode } from 'cosmjs-types/cosmwasm/wasm/v1/tx'
import { requireBuiltContracts } from '../../../src/cli/realChain/builtContracts'
import { configure, runNode } from '../../../src/cli/realChain/runNode'
import { runProgram } from '../../../src/cli/runProgram'
import { queryAccount } from '../../../src/core/chain/accounts'
import type { ChainConfig } from '../../../src/core/chain/config'
import { feeFor } from '../../../src/core/chain/gasPrice'
import { createRpc } from '../../../src/core/chain/rpc/createRpc'
import { deliver } from '../../../src/core/chain/signing/deliver'
import { sign } from '../../../src/core/chain/signing/sign'
import { traitsOf } from '../../../src/core/chain/traits'
import { ethereumSigner } from '../ethereumSigner'
import { INJECTIVE_BIN } from './location'

const CHAIN_ID = 'injective-1337'
const PROGRAM = { path: join(INJECTIVE_BIN, 'injectived'), env: { LD_LIBRARY_PATH: INJECTIVE_BIN } }
const CONTRACTS = [
  'dao-dao-core',
  'dao-proposal-single',
  'dao-pre-propose-single',
  'dao-voting-cw4',
  'cw4-group',
]
const STORING_GAS = 9_000_000
const NO_TIMEOUT = 0

export const INJ = 10n ** 18n
/**
 * The fee market's floor, which is above the price in the config, so that only a client that
 * asks gets through.
 */
export const BASE_FEE = 500_000_000n

/**
 * Injective's node with its fee market on, DAO DAO's contracts stored, and one account that has 1,000 INJ.
 */
export async function startInjective() {
  const key = { name: 'Member', mnemonic: 'a member on Injective' }
  const signer = ethereumSigner(key.mnemonic, 'inj')
  const account = {
    walletId: 'test',
    ...key,
    address: signer.address,
    signer,
    keyType: traitsOf(CHAIN_ID).ethKeyType,
  }
  const home = await mkdtemp(join(tmpdir(), 'docket-injective-'))
  await initHome(home, account.address)
  const flags = [
    '--log-level',
    'warn',
    '--unsafe-consensus-timeout-commit',
    '300ms',
    '--minimum-gas-prices',
    '160000000inj',
  ]
  const node = await runNode({ ...PROGRAM, flags }, home, {})

  const rpc = createRpc({ chainId: CHAIN_ID, endpoints: [node.rpcUrl] })
  const chain: ChainConfig = {
    chainId: CHAIN_ID,
    name: 'Local Injective',
    rpc: [node.rpcUrl],
    bech32Prefix: 'inj',
    gasPrice: '160000000inj',
    assets: [{ denom: 'inj', symbol: 'INJ', decimals: 18 }],
    daos: [],
    codeIds: Object.fromEntries(CONTRACTS.map((name, index) => [name, index + 1])),
  }
  for (const name of CONTRACTS) {
    const wasmByteCode = gzipSync(requireBuiltContracts().bytecode(name))
    const value = MsgStoreCode.encode({ sender: account.address, wasmByteCode }).finish()
    const fee = feeFor(STORING_GAS, `${BASE_FEE * 10n}inj`)
    const terms = { ...(await queryAccount(rpc, account.address)), gas: STORING_GAS, fee, events: [] }
    const signed = await sign(chain, account, [{ typeUrl: MsgStoreCode.typeUrl, value }], terms, NO_TIMEOUT)
    const outcome = await deliver(rpc, signed, { isFirst: true })
    if (outcome.state !== 'succeeded') throw new Error(`Storing ${name}: ${outcome.reason ?? outcome.state}`)
  }

  async function stop() {
    await node.stop()
    await rm(home, { recursive: true })
  }
  return { chain, rpc, account, stop }
}

async function initHome(home: string, funded: string) {
  const run = (...args: string[]) => runProgram(PROGRAM.path, [...args, '--home', home], PROGRAM)
  const own = ['--keyring-backend', 'test', '--chain-id', CHAIN_ID]
  await run('init', 'docket', '--chain-id', CHAIN_ID)

  const path = join(home, 'config/genesis.json')
  const genesis = JSON.parse((await readFile(path, 'utf8')).replaceAll('"stake"', '"inj"'))
  Object.assign(genesis.app_state.txfees.params, { mempool1559_enabled: true, min_gas_price: `${BASE_FEE}` })
  await writeFile(path, JSON.stringify(genesis))

  await run('keys', 'add', 'validator', '--keyring-backend', 'test')
  for (const owner of ['validator', funded])
    await run('genesis', 'add-genesis-account', owner, `${1000n * INJ}inj`, ...own)
  await run('genesis', 'gentx', 'validator', `${100n * INJ}inj`, '--ip', '127.0.0.1', ...own)
  await run('genesis', 'collect-gentxs')
  // By default these listen on every interface.
  configure(join(home, 'config/app.toml'), {
    api: { enable: false },
    'grpc-web': { enable: false },
    'json-rpc': { enable: false },
  })
}
