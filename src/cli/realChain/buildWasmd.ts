import { join } from 'node:path'
import { GAS_PRICE, PREFIX, WASMD_CHAIN_ID } from '../../devnet/seed/devChain'
import { hashOfFiles } from '../hash'
import { CACHE_DIR, PROJECT_DIR } from '../paths'
import { runProgram } from '../runProgram'

/** A build of wasmd, and the chain that it runs. The address prefix is fixed when the program is linked. */
export type Wasmd = { path: string; prefix: string; chainId: string; gasPrice: string }

const BUILD_DIR = join(CACHE_DIR, `wasmd-${hashOfFiles('real-chain/wasmd')}`)

export const WASMD: Wasmd = {
  path: join(BUILD_DIR, 'wasmd'),
  prefix: PREFIX,
  chainId: WASMD_CHAIN_ID,
  gasPrice: GAS_PRICE,
}

export const FAR_DENOM = 'ufar'

/** The second chain of the pair. */
export const FAR_WASMD: Wasmd = {
  path: join(BUILD_DIR, 'wasmd-far'),
  prefix: 'far',
  chainId: 'docket-far-1',
  gasPrice: `0.025${FAR_DENOM}`,
}

/**
 * Compiles wasmd, unless the cached one runs. It stops running when Go's module cache, which
 * it links from, is cleared.
 */
export async function buildWasmd({ path, prefix } = WASMD): Promise<void> {
  if (await runs(path)) return
  const go = process.env.DOCKET_GO || 'go'
  if (!(await runs(go))) {
    throw new Error(
      `${go} could not be run. Building wasmd needs Go 1.25 or later and a C compiler. To name another Go, set DOCKET_GO.`,
    )
  }
  console.log(`Building wasmd with the prefix "${prefix}". The first time, this takes several minutes.`)
  // Leaving out the debug information makes linking quicker.
  const linking = `-ldflags=-w -X github.com/CosmWasm/wasmd/app.Bech32Prefix=${prefix}`
  await runProgram(go, ['build', linking, '-o', path, 'github.com/CosmWasm/wasmd/cmd/wasmd'], {
    cwd: join(PROJECT_DIR, 'real-chain/wasmd'),
    showOutput: true,
  })
}

function runs(program: string): Promise<boolean> {
  return runProgram(program, ['version']).then(
    () => true,
    () => false,
  )
}
