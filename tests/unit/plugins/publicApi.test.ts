import { readFileSync } from 'node:fs'
import ts from 'typescript'
import { expect, test } from 'vitest'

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

test('the manual names every value that the package exports, and every kind of field', async () => {
  const manual = read('docs/write-an-action.md') + read('docs/plugins.md')
  const api = await import('cw-docket')
  const names = [
    ...Object.keys({ ...api, ...(await import('cw-docket/testing')) }),
    ...Object.keys(api.wire).map((kind) => `wire.${kind}`),
  ]
  expect(names.filter((name) => !new RegExp(`\\b${name}\\b`).test(manual))).toEqual([])
})

test("the tutorial's code is the example's, which is compiled and tested", () => {
  expect(read('docs/write-an-action.md')).toContain(
    `\`\`\`tsx\n${read('examples/retire-tokens/index.tsx')}\`\`\``,
  )
})
