import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { onTestFinished } from 'vitest'

export const ownChain = {
  chainId: 'own-1',
  name: 'Café chain',
  rpc: ['http://127.0.0.1:1'],
  bech32Prefix: 'own',
  gasPrice: '0.1uown',
  assets: [],
  daos: [],
}

/** A directory that goes when the test ends. */
export function tempDir(): string {
  const dir = mkdtempSync(join(tmpdir(), 'docket-test-'))
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }))
  return dir
}

export function tempFile(content: string | Uint8Array, name = 'config.json'): string {
  const path = join(tempDir(), name)
  writeFileSync(path, content)
  return path
}
