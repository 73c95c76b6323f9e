import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, vi } from 'vitest'
import { testChain } from './testChain'

const dir = mkdtempSync(join(tmpdir(), 'docket-command-'))
afterAll(() => rmSync(dir, { recursive: true }))

export function file(name, content) {
  writeFileSync(
    join(dir, name),
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
  )
  return join(dir, name)
}

/**
 * Runs a subcommand in this process, on the test chain: what it prints, its exit code, and
 * the message it fails with.
 */
export async function runOnChain(run, args) {
  return runWithChain(run, args, (await testChain()).config)
}

/** Like `runOnChain`, on a node that the test has started itself. */
export async function runWithChain(run, args, chain) {
  const settings = file('config.json', { chains: [chain] })
  const spies = ['log', 'error'].map((name) => vi.spyOn(console, name).mockImplementation(() => {}))
  const failure = await run([...args, '--config', settings]).catch((error) => error.message)
  const [text, notes] = spies.map((spy) => spy.mock.calls.join('\n'))
  const code = failure ? 1 : (process.exitCode ?? 0)
  process.exitCode = undefined
  for (const spy of spies) spy.mockRestore()
  return { failure, code, text, notes, ...(text.startsWith('{') && JSON.parse(text)) }
}
