import type { InputScope, Messages } from './Input'
import { readInput } from './readInput'
import type { TableChoices } from './sheets/settleTable'

/**
 * The messages in a file's text or bytes, in any format that the app imports, for a caller that cannot ask. What a
 * table leaves open must be in `choices`. It throws as `readInput` does.
 *
 * @example const { groups } = await readMessageFile({ ...client, sender: dao }, await readFile('payroll.csv'))
 */
export async function readMessageFile(
  scope: InputScope,
  content: string | Uint8Array<ArrayBuffer>,
  choices: TableChoices = {},
): Promise<Messages> {
  const input = await readInput(scope, content)
  return 'tables' in input
    ? (await import('./sheets/settleTable')).settleTable(scope, input.tables, choices)
    : input
}
