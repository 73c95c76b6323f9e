import { mkdir, readdir, readFile, rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { type CodeCache, MAX_CACHED_CODES } from '../core/fork/code/CodeCache'
import { CACHE_DIR } from './paths'

/**
 * Keeps bytecode on disk. Writes need not be atomic, since a truncated file fails its
 * checksum when it is read.
 */
export function diskCodeCache(dir = join(CACHE_DIR, 'code-v1')): CodeCache {
  const pathOf = (checksum: string) => join(dir, `${checksum}.wasm`)
  return {
    get: (checksum) => readFile(pathOf(checksum)),
    async set(checksum, bytecode) {
      await mkdir(dir, { recursive: true })
      const kept = (await readdir(dir)).filter((name) => name.endsWith('.wasm'))
      if (kept.length >= MAX_CACHED_CODES) await Promise.all(kept.map((name) => rm(join(dir, name))))
      await writeFile(pathOf(checksum), bytecode)
    },
  }
}
