import { join } from 'node:path'
import { hashOfFiles } from '../hash'
import { CACHE_DIR, PROJECT_DIR } from '../paths'
import { runProgram } from '../runProgram'

export const WASMD_PATH = join(CACHE_DIR, `wasmd-${hashOfFiles('real-chain/wasmd')}`, 'wasmd')

/** Compiles wasmd, unless the cached one runs. It stops running when Go's module cache, which it links from, is cleared. */
export async function buildWasmd(): Promise<void> {
  if (await runs(WASMD_PATH)) return
  const go = process.env.DOCKET_GO || 'go'
  if (!(await runs(go))) {
    throw new Error(
      `${go} could not be run. Building wasmd needs Go 1.25 or later and a C compiler. To name another Go, set DOCKET_GO.`,
    )
  }
  console.log('Building wasmd. The first time, this takes several minutes.')
  await runProgram(go, ['build', '-o', WASMD_PATH, 'github.com/CosmWasm/wasmd/cmd/wasmd'], {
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
