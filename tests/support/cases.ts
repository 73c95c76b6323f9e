import { readFileSync } from 'node:fs'
import { join } from 'node:path'

/**
 * Reads an input from `tests/cases`, such as `sheets/bulk-spend.csv`. The DAO that they name
 * is Builders Guild.
 */
export function readCase(name: string): string {
  return readFileSync(join(import.meta.dirname, '../cases', name), 'utf8')
}
