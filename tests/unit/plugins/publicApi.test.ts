import { readFileSync, writeFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { typeLines } from './typeLines'

const read = (path) => readFileSync(path, 'utf8')

/** The names that a file exports, types included. */
function exportsOf(path) {
  return ts.createSourceFile(path, read(path), ts.ScriptTarget.Latest).statements.flatMap((statement) => {
    if (ts.isFunctionDeclaration(statement)) return statement.name.text
    return ts.isExportDeclaration(statement)
      ? statement.exportClause.elements.map(({ name }) => name.text)
      : []
  })
}

// Others build on each of these names. The list may grow, on purpose, and must never shrink.
test('the package exports what publicApi.txt lists', () => {
  const entries = {
    'cw-docket': 'src/index.ts',
    'cw-docket/core': 'src/headless/index.ts',
    'cw-docket/plugins': 'src/plugins/index.ts',
    'cw-docket/testing': 'src/testing/index.ts',
    'cw-docket/vite': 'build/docket.ts',
  }
  const lines = Object.entries(entries).flatMap(([entry, path]) =>
    exportsOf(path).map((name) => `${entry} ${name}`),
  )
  expect(lines.sort()).toEqual(read('tests/unit/plugins/publicApi.txt').trim().split('\n'))
})

// A type may gain members unnoticed. One that changes or goes may break a plugin, so look before you write the list
// again with WRITE_PUBLIC_TYPES=1.
test('every type that the package leads to still has what publicTypes.txt lists', () => {
  const path = 'tests/unit/plugins/publicTypes.txt'
  const lines = typeLines(['src/index.ts', 'src/headless/index.ts', 'src/testing/index.ts'])
  if (process.env.WRITE_PUBLIC_TYPES) writeFileSync(path, `${lines.join('\n')}\n`)
  const pinned = read(path).trim().split('\n')
  expect(pinned).toEqual(
    expect.arrayContaining([
      'Facts has steps: Step[];',
      'Step has position: number;',
      'Rpc has readonly chainId: string;',
    ]),
  )
  expect(pinned.filter((line) => !lines.includes(line))).toEqual([])
})

test('the manual names every value that the package exports, and every kind of field', async () => {
  const manual = ['write-an-action', 'plugins', 'porting'].map((page) => read(`docs/${page}.md`)).join()
  const api = await import('cw-docket')
  const names = [
    ...Object.keys({ ...api, ...(await import('cw-docket/testing')) }),
    ...Object.keys(api.wire).map((kind) => `wire.${kind}`),
  ]
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([])
})

test("the tutorial's code is the example's, which is compiled and tested", () => {
  expect(read('docs/guide/write-an-action.md')).toContain(
    `\`\`\`tsx\n${read('examples/retire-tokens/index.tsx')}\`\`\``,
  )
})
