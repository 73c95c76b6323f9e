import { spawn } from 'node:child_process'

type Options = { cwd?: string; env?: NodeJS.ProcessEnv; showOutput?: boolean }

/** Runs a program to its end and gives its standard output. A failure's error holds all that it printed. */
export function runProgram(program: string, args: string[], options: Options = {}): Promise<string> {
  const output = options.showOutput ? 'inherit' : 'pipe'
  const child = spawn(program, args, {
    cwd: options.cwd,
    env: { ...process.env, ...options.env },
    stdio: ['ignore', output, output],
  })
  const stop = () => child.kill()
  process.once('exit', stop)

  let stdout = ''
  let stderr = ''
  child.stdout?.setEncoding('utf8').on('data', (text: string) => (stdout += text))
  child.stderr?.setEncoding('utf8').on('data', (text: string) => (stderr += text))

  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code, signal) => {
      process.off('exit', stop)
      if (code === 0) return resolve(stdout)
      const command = [program, ...args].join(' ')
      reject(new Error(`${command} failed (${signal ?? `exit code ${code}`})\n${stdout}${stderr}`.trim()))
    })
  })
}
