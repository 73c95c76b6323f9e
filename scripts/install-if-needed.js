// Lets every command work in a fresh clone. It runs before any dependency is there, so it uses Node alone.
import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const root = new URL('..', import.meta.url)

function packagesIn(lockFile) {
  const url = new URL(lockFile, root)
  return existsSync(url) ? JSON.parse(readFileSync(url, 'utf8')).packages : {}
}

const installed = packagesIn('node_modules/.package-lock.json')
const isStale = Object.entries(packagesIn('package-lock.json')).some(
  ([path, { version, optional }]) => path !== '' && !optional && installed[path]?.version !== version,
)

if (isStale) {
  console.log('Installing dependencies.')
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund'
  const { status } = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' })
  if (status !== 0) process.exit(status ?? 1)
}
