import { COLUMN_ROLES } from '../../core/formats/sheets/Reading'
import type { TableQuestion, TableChoices } from '../../core/formats/sheets/settleTable'
import { CHAIN_FLAGS, CHAIN_USAGE } from '../chooseChain'
import { type FlagValues, readArguments, usageError } from '../readArguments'

export const usage = `Usage: cw-docket draft FILE --dao ADDRESS [--link]

Prints a draft made from anything that the app imports: a spreadsheet, messages, a transaction or another
app's file. FILE may also be a transaction's hash, a link that holds a draft, or - for standard input.

  --dao ADDRESS   the DAO, or a link to it
  --actions       FILE is a JSON list of actions, each a key and its data; a plugin's count too
  --link          print a link that opens the draft
  --site URL      where the app is served, for --link; by default the site in --dao, or this machine
  --title TEXT, --description TEXT
  --sender dao|keep   for messages that name another signer: send them as the DAO, or leave them
${CHAIN_USAGE}

What a table leaves open ends the command with code 1, and one of these answers it:

  --recipient-column, --amount-column, --token-column, --name-column, --memo-column
                  a column's header, its number from 1, or none
  --token NAME    the token of rows that name none
  --units whole|base
  --decimal-mark point|comma
  --sheet NAME    one sheet of a workbook
  --no-header     the first row is a payment
  --skip-errors   leave out rows that have errors`

const KINDS = {
  ...CHAIN_FLAGS,
  dao: 'value',
  actions: 'switch',
  link: 'switch',
  site: 'value',
  title: 'value',
  description: 'value',
  sender: 'value',
  'recipient-column': 'value',
  'amount-column': 'value',
  'token-column': 'value',
  'name-column': 'value',
  'memo-column': 'value',
  token: 'value',
  units: 'value',
  'decimal-mark': 'value',
  sheet: 'value',
  'no-header': 'switch',
  'skip-errors': 'switch',
} as const

export type DraftFlags = FlagValues<typeof KINDS>

export const ANSWERING_FLAG: Record<TableQuestion['asks'], string> = {
  sheet: 'Answer with --sheet NAME.',
  token: 'Answer with --token NAME.',
  mark: 'Answer with --decimal-mark point or --decimal-mark comma.',
  units: 'Answer with --units whole or --units base.',
  skipErrors: 'Mend these rows, or leave them out with --skip-errors.',
  recipientColumn: 'Answer with --recipient-column NAME.',
  amountColumn: 'Answer with --amount-column NAME.',
  tokenColumn: 'Answer with --token-column NAME.',
  nameColumn: 'Answer with --name-column NAME.',
  memoColumn: 'Answer with --memo-column NAME.',
}

export function readDraftFlags(args: string[]): { flags: DraftFlags; file: string; dao: string } {
  const { flags, positionals } = readArguments(args, KINDS, { usage, most: 1 })
  const [file] = positionals
  if (!file) throw usageError('Name the file to read.', usage)
  if (!flags.dao) throw usageError('Name the DAO with --dao.', usage)
  if (flags.site && !URL.canParse(flags.site))
    throw usageError(`--site must be a URL, not "${flags.site}".`, usage)
  oneOf(flags, 'sender', { dao: true, keep: true })
  return { flags, file, dao: flags.dao }
}

export function toChoices(flags: DraftFlags): TableChoices {
  return {
    sheet: flags.sheet,
    token: flags.token,
    units: oneOf(flags, 'units', { whole: 'whole', base: 'base' } as const),
    mark: oneOf(flags, 'decimal-mark', { point: '.', comma: ',' } as const),
    hasHeader: !flags['no-header'],
    skipErrors: flags['skip-errors'],
    columns: Object.fromEntries(COLUMN_ROLES.map((role) => [role, flags[`${role}-column`]])),
  }
}

function oneOf<T>(
  flags: DraftFlags,
  name: 'sender' | 'units' | 'decimal-mark',
  values: Record<string, T>,
): T | undefined {
  const given = flags[name]
  if (given === undefined || Object.hasOwn(values, given)) return values[given ?? '']
  throw usageError(`--${name} must be ${Object.keys(values).join(' or ')}, not "${given}".`, usage)
}
