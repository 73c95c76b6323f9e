// Starts the machine's thread in a checkout. A thread does not inherit the loader for TypeScript.
import { register } from 'tsx/esm/api'

register()
await import('../src/cli/thread/machineThread.ts')
