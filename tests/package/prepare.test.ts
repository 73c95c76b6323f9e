import { cpSync, existsSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import manifest from '../../package.json'
import { emptyFolder } from './project'

const { dir, run } = emptyFolder()

test("installing a checkout's dependencies does not build the package, and packing it does", async () => {
  const scripts = { prepare: manifest.scripts.prepare, 'build:package': 'touch built' }
  writeFileSync(
    join(dir, 'package.json'),
    JSON.stringify({ name: 'a', version: '1.0.0', type: 'module', scripts }),
  )
  cpSync('scripts', join(dir, 'scripts'), { recursive: true })

  await run('npm install && npm ci')
  expect(existsSync(join(dir, 'built'))).toBe(false)
  await run('npm pack')
  expect(existsSync(join(dir, 'built'))).toBe(true)
})
