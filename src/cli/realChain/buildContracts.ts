import { existsSync } from 'node:fs'
import { copyFile, mkdir, rename } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { CACHE_DIR } from '../paths'
import { runProgram } from '../runProgram'
import type { Contract } from './contractCatalog'
import { findRustToolchain } from './rustToolchain'

const TARGET = 'wasm32-unknown-unknown'
const TARGET_DIR = join(CACHE_DIR, 'target')

/** Compiles those of the contracts that are not in the cache. */
export async function buildContracts(contracts: Contract[]): Promise<void> {
  const missing = contracts.filter(({ path }) => !existsSync(path))
  if (missing.length === 0) return

  const { cargo, rustc, linker } = await findRustToolchain()
  // A prebuilt standard library uses WebAssembly features that chains refuse, so it is built
  // for the plain kind.
  const args = ['build', '--locked', '--release', '-Zbuild-std=std,panic_abort', '--target', TARGET]
  const env = {
    RUSTC: rustc,
    RUSTC_BOOTSTRAP: '1',
    RUSTFLAGS: `-C target-cpu=mvp -C linker=${linker} -C link-arg=--allow-undefined`,
    CARGO_TARGET_DIR: TARGET_DIR,
  }

  for (const [index, { name, crateDir, crateName, path, isCosmWasm1 }] of missing.entries()) {
    console.log(`Building ${name} (${index + 1} of ${missing.length})`)
    // From CosmWasm 2 on, a crate that is built as a dependency leaves out its entry points without this.
    const entryPoints = isCosmWasm1 ? undefined : { CARGO_PRIMARY_PACKAGE: '1' }
    await runProgram(cargo, [...args, '--features', name], {
      cwd: crateDir,
      env: { ...env, ...entryPoints },
      showOutput: true,
    })
    await mkdir(dirname(path), { recursive: true })
    // Copy and then rename, so that an interrupted copy is not taken for a contract.
    await copyFile(
      join(TARGET_DIR, TARGET, 'release', `${crateName.replaceAll('-', '_')}.wasm`),
      `${path}.part`,
    )
    await rename(`${path}.part`, path)
  }
}
