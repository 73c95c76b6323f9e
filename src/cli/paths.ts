import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join, resolve } from 'node:path'

/** This file is two levels down both as a source and in the package's `lib/js`. */
export const PROJECT_DIR = resolve(import.meta.dirname, '../..')

/** False in the installed package, whose app is built already. */
export const IS_CHECKOUT = existsSync(join(PROJECT_DIR, 'src'))

/** Compilers' output lives outside the checkout, so that a new clone does not build it again. */
export const CACHE_DIR = resolve(
  process.env.DOCKET_CACHE || join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'cw-docket'),
)

/**
 * The directory that the user ran the command in. npm runs Docket's scripts in its root, but relative paths
 * are meant from here.
 */
export function userDir(): string {
  const { npm_lifecycle_event: script = '', INIT_CWD } = process.env
  return (IS_CHECKOUT && ['start', 'dev', 'chain'].includes(script) && INIT_CWD) || process.cwd()
}
