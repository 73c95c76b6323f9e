import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll } from 'vitest'
import { PROJECT_DIR } from '../../src/cli/paths'
import { runProgram } from '../../src/cli/runProgram'
import { startCommand } from '../support/startCommand'

/** Without what the test runner and its own npm have set, as in a user's shell. */
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) =>
        /^(VITEST|NODE_ENV|NODE_PATH|INIT_CWD|npm_(lifecycle|package|command|config_local))/.test(name),
      )
      .map((name) => [name, undefined]),
  ),
  npm_config_prefer_offline: 'true',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
  NO_COLOR: '1',
}

/** An empty folder outside the checkout, which goes when the file's tests have ended. */
export function emptyFolder() {
  const dir = mkdtempSync(join(tmpdir(), 'docket-user-'))
  afterAll(() => rmSync(dir, { recursive: true, force: true }))
  return {
    dir,
    run: (line: string) => runProgram('sh', ['-c', line], { cwd: dir, env }),
    serve: (program: string, ...args: string[]) =>
      startCommand(join(dir, 'node_modules/.bin', program), args, {
        cwd: dir,
        env: { ...env, DOCKET_CACHE: join(dir, 'empty-cache') },
      }),
  }
}

/** The contents of a manual page's code blocks. */
export function codeBlocks(page: string): string[] {
  const text = readFileSync(join(PROJECT_DIR, 'docs', page), 'utf8')
  return [...text.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code)
}
