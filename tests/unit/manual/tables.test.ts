import { describe, expect, test } from 'vitest'
import en from '../../../locales/en'
import { CORE_SPECS, MODULE_SPECS } from '../../../src/actions/specs'
import { usage as control } from '../../../src/cli/control/controlCommand'
import { usage as doctor } from '../../../src/cli/doctor/doctorCommand'
import { usage as draft } from '../../../src/cli/draft/draftFlags'
import { USAGE } from '../../../src/cli/parseFlags'
import { usage as review } from '../../../src/cli/review/reviewCommand'
import { usage as watch } from '../../../src/cli/watch/watchCommand'
import { chainConfigSchema } from '../../../src/core/chain/config'
import { MAX_JSON_DEPTH } from '../../../src/core/cosmos/json'
import { LIMITS, MARKDOWN_LIMITS } from '../../../src/core/cosmos/limits'
import { FORK_LIMITS } from '../../../src/core/fork/limits'
import { JOB_LIMITS } from '../../../src/core/fork/worker/Job'
import { MOST_PROPOSALS } from '../../../src/core/history/syncProposals'
import { MOST_BLOCKS } from '../../../src/core/ledger/blockEntries'
import { MOST_TXS } from '../../../src/core/ledger/syncHistory'
import { MOST_LOOKED_AT } from '../../../src/core/ours/followContracts'
import { POWER_KINDS } from '../../../src/core/ours/Ours'
import { MAX_STEPS } from '../../../src/core/vm/bytecode/ContractCode'
import { codeSpans, filesIn, matches, prose, read, rows, section } from './pages'

const sorted = (items: Iterable<string>) => [...new Set(items)].sort()
const codesIn = (table: string[][]) => sorted(table.flatMap(([cell]) => codeSpans(cell)))

test('the table of actions has every action, under its name on the screen', () => {
  const keys = [...Object.keys({ ...CORE_SPECS, ...MODULE_SPECS }), 'custom']
  const listed = rows(prose('docs/actions.md'), 'Action').map(([label, key]) => `${key} ${label}`)
  expect(listed.sort()).toEqual(keys.map((key) => `\`${key}\` **${en.actions[key].about.label}**`).sort())
})

describe('the tables of warnings', () => {
  const warnings = rows(prose('docs/warnings.md').split('## Gaps')[0], 'Code')

  test('have every warning', () => {
    const keys = Object.keys({ ...en.review.warnings, ...en.abroad.warnings })
    expect(codesIn(warnings)).toEqual(sorted(keys.map((key) => key.split('_')[0])))
  })

  test('give each level that the source states beside a code', () => {
    const source = filesIn('src/core', /(?<!\.test)\.ts$/).map(read)
    const codeAndLevel =
      /(?:check\(|finding\(\s*action,|code:)\s*'(\w+)',\s*(?:severity: )?'(danger|warning|info)'/gi
    const stated = [...source.join().matchAll(codeAndLevel)]
    const levelsOf = (code: string) => warnings.find(([cell]) => codeSpans(cell).includes(code))?.[1] ?? ''
    const wrong = stated.filter(([, code, level]) => !levelsOf(code).includes(en.review.severity[level]))
    expect(stated.length).toBeGreaterThan(70)
    expect(wrong.map(([, code, level]) => `${code} is ${level}`)).toEqual([])
  })

  test('have every gap', () => {
    expect(codesIn(rows(section('docs/warnings.md', 'Gaps'), 'Code'))).toEqual(
      sorted(Object.keys(en.review.gaps)),
    )
  })
})

test('the table of powers has every kind', () => {
  expect(codesIn(rows(prose('docs/control.md'), 'Kind'))).toEqual(sorted(POWER_KINDS))
})

test("the table of a chain's settings has every field", () => {
  const fields = rows(section('docs/command.md', 'config.json'), 'Field')
  expect(codesIn(fields)).toEqual(sorted(Object.keys(chainConfigSchema.shape)))
})

test.each([
  ['cw-docket', USAGE.slice(USAGE.indexOf('\n\n')).replace('--help', '')],
  ['cw-docket review', review],
  ['cw-docket draft', draft],
  ['cw-docket control', control],
  ['cw-docket watch', watch],
  ['cw-docket doctor', doctor],
])('the flags of %s are those of its help', (command, help) => {
  const flagsIn = (text: string) => sorted(matches(text, /(--[a-z][a-z-]+)/g))
  const headings = command === 'cw-docket' ? [command] : [command, 'Choosing the chain']
  const listed = headings.flatMap((heading) => rows(section('docs/command.md', heading), 'Flag'))
  expect(flagsIn(listed.map(([cell]) => cell).join())).toEqual(flagsIn(help))
})

describe('the tables of limits', () => {
  /** A number that its file does not export. */
  const inSource = (file: string, name: string) =>
    Number(matches(read(`src/core/${file}`), new RegExp(`\\b${name}(?: =|:) (\\d+)`, 'g'))[0])

  const figures = (heading: string, header = 'What') =>
    rows(section('docs/limits.md', heading), header).map(([, figure]) => Number(figure.replaceAll(',', '')))

  test('give those of input', () => {
    expect(figures('Input')).toEqual([...Object.values(LIMITS), MAX_JSON_DEPTH])
  })

  test('give those of history', () => {
    const pending = inSource('inbox/queryInbox.ts', 'MAX_PENDING_PAGES')
    expect(figures('History', 'Docket reads the newest')).toEqual([
      MOST_PROPOSALS,
      pending,
      MOST_TXS,
      MOST_BLOCKS,
    ])
  })

  test('give those of a rehearsal', () => {
    expect(figures('Rehearsal')).toEqual([
      MAX_STEPS,
      inSource('vm/bytecode/boundBytecode.ts', 'MAX_PAGES'),
      inSource('vm/wasm/handleResponse.ts', 'MAX_CALL_DEPTH'),
      ...Object.values(FORK_LIMITS),
      JOB_LIMITS.milliseconds / 1000,
      JOB_LIMITS.outputBytes,
      inSource('abroad/queryAbroad.ts', 'channels'),
      inSource('abroad/queryAbroad.ts', 'packets'),
    ])
  })

  test('give those of the search for what a DAO controls', () => {
    expect(figures('Control', 'Addresses that the search looks at')).toEqual(Object.values(MOST_LOOKED_AT))
  })

  test('give those of Markdown', () => {
    expect(figures('Markdown')).toEqual(Object.values(MARKDOWN_LIMITS))
  })
})
