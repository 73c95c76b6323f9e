import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { parse } from 'smol-toml'
import { hashOf, hashOfFiles } from '../hash'
import { CACHE_DIR, PROJECT_DIR } from '../paths'

/** `path` is where the bytecode is once built. It changes whenever anything that goes into it does. */
export type Contract = {
  name: string
  crateDir: string
  crateName: string
  path: string
  isCosmWasm1: boolean
}

type Dependency = { version: string; package?: string; optional?: boolean }
type Manifest = {
  package: { name: string }
  features?: Record<string, string[]>
  dependencies: Record<string, Dependency>
}
type Locked = { name: string; version: string; dependencies?: string[] }

const CRATES_DIR = 'real-chain/contracts'

/**
 * Every optional dependency of every crate is a contract, and so is every feature with a
 * source file of its name.
 */
export function listContracts(): Contract[] {
  return readdirSync(join(PROJECT_DIR, CRATES_DIR))
    .map((name) => `${CRATES_DIR}/${name}`)
    .filter((dir) => existsSync(join(PROJECT_DIR, dir, 'Cargo.toml')))
    .flatMap(contractsOf)
}

function contractsOf(dir: string): Contract[] {
  const crateDir = join(PROJECT_DIR, dir)
  const read = (file: string): unknown => parse(readFileSync(join(crateDir, file), 'utf8'))
  const manifest = read('Cargo.toml') as Manifest
  const { package: locked } = read('Cargo.lock') as { package: Locked[] }
  const sourceOf = (name: string) => `${dir}/src/${name.replaceAll('-', '_')}.rs`
  const isWrapper = !existsSync(join(crateDir, 'src'))
  const isCosmWasm1 = locked.some(({ name, version }) => name === 'cosmwasm-std' && version.startsWith('1.'))

  const published = Object.keys(manifest.dependencies).filter((name) => manifest.dependencies[name]?.optional)
  const own = Object.keys(manifest.features ?? {}).filter((name) =>
    existsSync(join(PROJECT_DIR, sourceOf(name))),
  )
  return [...published, ...own].map((name) => {
    const sources = isWrapper
      ? hashOfFiles(`${CRATES_DIR}/build.rs`, `${CRATES_DIR}/lib.rs`)
      : hashOfFiles(`${dir}/src/lib.rs`, sourceOf(name))
    const key = hashOf(sources, inputsOf(name, manifest, locked))
    const path = join(CACHE_DIR, 'contracts', `${name}-${key}.wasm`)
    return { name, crateDir, crateName: manifest.package.name, path, isCosmWasm1 }
  })
}

/**
 * The parts of a crate's manifest and lock file that affect one contract, so that adding
 * another does not rebuild it.
 */
export function inputsOf(name: string, manifest: Manifest, locked: Locked[]): unknown {
  const { dependencies, features, ...settings } = manifest
  const used = Object.entries(dependencies).filter(([key, { optional }]) => key === name || !optional)

  const reached = new Set<Locked>()
  const visit = (reference: string) => {
    // A lock file adds the version to a reference only where the name alone is ambiguous.
    const [packageName, version] = reference.split(' ')
    for (const entry of locked) {
      if (entry.name !== packageName || (version && entry.version !== version) || reached.has(entry)) continue
      reached.add(entry)
      entry.dependencies?.forEach(visit)
    }
  }
  for (const [key, dependency] of used) visit(dependency.package ?? key)

  const versions = [...reached].map((entry) => `${entry.name} ${entry.version}`).sort()
  return { settings, used, feature: features?.[name], versions }
}
