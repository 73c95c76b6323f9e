#!/usr/bin/env node
import './install-if-needed.js'

// The command runs from its TypeScript sources, in this process so that signals reach it.
const { register } = await import('tsx/esm/api')
register()
await import('../src/cli/commands/start.ts')
