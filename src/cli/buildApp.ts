import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { hashOfFiles } from './hash'
import { PROJECT_DIR } from './paths'
import { runProgram } from './runProgram'

const SOURCES = ['index.html', 'vite.config.ts', 'package-lock.json', 'build', 'src', 'locales', 'public']

/** Builds the app into `dir`, unless it holds a build of the same sources. Vite gets a process of its own. */
export async function buildApp(dir: string): Promise<void> {
  const stamp = join(dir, '.sources')
  const sources = hashOfFiles(...SOURCES)
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return

  const vite = join(createRequire(import.meta.url).resolve('vite/package.json'), '../bin/vite.js')
  await runProgram(
    process.execPath,
    [vite, 'build', '--outDir', dir, '--emptyOutDir', '--logLevel', 'error'],
    {
      cwd: PROJECT_DIR,
      env: { NODE_ENV: 'production' },
    },
  )
  writeFileSync(stamp, sources)
}
