import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, readFileSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, onTestFinished } from 'vitest'
import { PROJECT_DIR } from '../../src/cli/paths'
import { runProgram } from '../../src/cli/runProgram'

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
    serve: serveIn(dir),
  }
}

/** Starts an installed program until the test ends, and gives the first URL that it prints. */
function serveIn(dir: string) {
  return (program: string, ...args: string[]) => {
    const child = spawn(join(dir, 'node_modules/.bin', program), args, {
      cwd: dir,
      env: { ...process.env, ...env, DOCKET_CACHE: join(dir, 'empty-cache') },
    })
    const closed = once(child, 'close')
    onTestFinished(async () => {
      child.kill()
      await closed
    })
    let output = ''
    return new Promise<string>((resolve, reject) => {
      child.stderr.on('data', (text) => (output += text))
      child.stdout.on('data', (text) => {
        const url = /(http:\S+\/)\n/.exec((output += text))?.[1]
        if (url) resolve(url)
      })
      closed.then(() => reject(new Error(`${program} ended: ${output}`)), reject)
    })
  }
}

/** The contents of a manual page's code blocks. */
export function codeBlocks(page: string): string[] {
  const text = readFileSync(join(PROJECT_DIR, 'docs', page), 'utf8')
  return [...text.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code)
}
