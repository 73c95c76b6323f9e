import { createHash } from 'node:crypto'
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { PROJECT_DIR } from './paths'

/** A short digest that names a cache entry after all that went into it. */
export function hashOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('hex').slice(0, 16)
}

/** A digest of the names and contents of files and whole directories, given from the project's root. */
export function hashOfFiles(...paths: string[]): string {
  return hashOf(paths.map((path) => [path, hashOfEntry(join(PROJECT_DIR, path))]))
}

function hashOfEntry(path: string): string {
  if (!existsSync(path)) return ''
  if (!statSync(path).isDirectory()) return createHash('sha256').update(readFileSync(path)).digest('hex')
  const names = readdirSync(path).sort()
  return hashOf(names.map((name) => [name, hashOfEntry(join(path, name))]))
}
