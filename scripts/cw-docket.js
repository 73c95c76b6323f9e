#!/usr/bin/env node
import { existsSync } from 'node:fs'

const sources = new URL('../src/cli/commands/start.ts', import.meta.url)

if (existsSync(sources)) {
  // A checkout runs from its TypeScript sources, in this process so that signals reach it.
  await import('./install-if-needed.js')
  const { register } = await import('tsx/esm/api')
  register()
  await import(sources.href)
} else {
  await import('../lib/js/cli.js')
}
