import { execFileSync } from 'node:child_process'
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { PROJECT_DIR } from '../../src/cli/paths'
import { BENCH_DIR } from './stage'

/** Builds the app of an earlier commit, with today's dependencies, and gives its folder. The build is kept. */
export function buildRelease(commit: string): string {
  const appDir = join(BENCH_DIR, commit)
  if (existsSync(appDir)) return appDir
  const cwd = mkdtempSync(join(tmpdir(), 'docket-release-'))
  try {
    execFileSync('git', ['archive', '--output', join(cwd, 'sources.tar'), commit], { cwd: PROJECT_DIR })
    execFileSync('tar', ['-xf', 'sources.tar'], { cwd })
    symlinkSync(join(PROJECT_DIR, 'node_modules'), join(cwd, 'node_modules'))
    mkdirSync(BENCH_DIR, { recursive: true })
    const vite = ['node_modules/vite/bin/vite.js', 'build', '--outDir', `${appDir}.part`, '--emptyOutDir']
    execFileSync(process.execPath, vite, { cwd, env: { ...process.env, NODE_ENV: 'production' } })
    renameSync(`${appDir}.part`, appDir)
    return appDir
  } finally {
    rmSync(cwd, { recursive: true })
  }
}
