import { homedir } from 'node:os'
import { join, resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

export const PROJECT_DIR = fileURLToPath(new URL('../..', import.meta.url))

/** Compilers' output lives outside the checkout, so that a new clone does not build it again. */
export const CACHE_DIR = resolve(
  process.env.DOCKET_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'cw-docket'),
)
