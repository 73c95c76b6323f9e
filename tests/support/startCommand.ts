import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'

/** Starts a program that serves until the test ends, and gives the first URL that it prints. */
export function startCommand(
  program: string,
  args: string[],
  options: { cwd?: string; env: NodeJS.ProcessEnv },
) {
  const child = spawn(program, args, { ...options, env: { ...process.env, ...options.env } })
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
