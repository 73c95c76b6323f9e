import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { errorMessage } from '../../core/cosmos/errorMessage'
import { runProgram } from '../runProgram'

type RustToolchain = { cargo: string; rustc: string; linker: string }

const ADVICE = `Building the contracts needs Rust with the source of its standard library, and a WebAssembly linker.
  Debian:  apt-get install rustc-web cargo-web rust-web-src lld-19
  rustup:  rustup component add rust-src
To name other programs, set DOCKET_RUSTC, DOCKET_CARGO and DOCKET_WASM_LD.`

/**
 * The compiler that the user names; otherwise the system's own, or the one on the PATH,
 * whichever can do the job.
 */
export async function findRustToolchain(): Promise<RustToolchain> {
  const { DOCKET_RUSTC, DOCKET_CARGO, DOCKET_WASM_LD } = process.env
  const problems: string[] = []
  for (const rustc of DOCKET_RUSTC ? [DOCKET_RUSTC] : ['/usr/bin/rustc', 'rustc']) {
    try {
      const sysroot = (await ask(rustc, '--print=sysroot')).trim()
      if (!existsSync(join(sysroot, 'lib/rustlib/src/rust/library'))) {
        throw new Error(`${rustc} has no source of the standard library`)
      }
      const cargo = DOCKET_CARGO || rustc.replace(/[^\\/]*$/, 'cargo')
      await ask(cargo, '--version')
      return { cargo, rustc, linker: DOCKET_WASM_LD || (await findLinker(rustc)) }
    } catch (error) {
      problems.push(errorMessage(error))
    }
  }
  throw new Error(`${problems.join('; ')}.\n${ADVICE}`)
}

async function findLinker(rustc: string): Promise<string> {
  for (const linker of ['wasm-ld-19', 'wasm-ld']) {
    if (await ask(linker, '--version').catch(() => undefined)) return linker
  }
  const bundled = join((await ask(rustc, '--print=target-libdir')).trim(), '../bin/rust-lld')
  if (existsSync(bundled)) return 'rust-lld'
  throw new Error(`${rustc} has no WebAssembly linker`)
}

function ask(program: string, question: string): Promise<string> {
  return runProgram(program, [question]).catch((cause: unknown) => {
    throw new Error(`${program} could not be run`, { cause })
  })
}
