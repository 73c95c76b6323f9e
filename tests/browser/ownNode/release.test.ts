import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import ts from 'typescript'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { runProgram } from '../../../src/cli/runProgram'
import { describeInBrowser, openApp } from '../../support/browser'
import { hasRelease, RELEASE } from '../../support/release'
import { typeProgram } from '../../support/typeProgram'

const SOURCES = 'src/plugins examples/retire-tokens tests/unit/plugins/classicAction.tsx docs/plugins.md'

describe.skipIf(!hasRelease)(`the plugins of release ${RELEASE}`, () => {
  let dir: string
  beforeAll(async () => {
    dir = mkdtempSync(join(tmpdir(), 'docket-release-'))
    await runProgram('sh', ['-c', `git archive ${RELEASE} ${SOURCES} | tar -x -C "${dir}"`])
    symlinkSync(resolve('node_modules'), join(dir, 'node_modules'))
    // Its manual spells out an adapter and a check.
    const manual = readFileSync(join(dir, 'docs/plugins.md'), 'utf8')
    for (const [, code, name] of manual.matchAll(/^```ts\n(\/\/ (\w+\.ts).*?)^```/gms))
      writeFileSync(join(dir, 'src', name), code)
  })
  afterAll(() => rmSync(dir, { recursive: true }))

  test('type-check', () => {
    const files = ['src', 'examples', 'tests']
      .flatMap((folder) =>
        readdirSync(join(dir, folder), { recursive: true }).map((name) => join(dir, folder, name)),
      )
      .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    const program = typeProgram(files)
    const faults = files.flatMap((path) => program.getSemanticDiagnostics(program.getSourceFile(path)))
    expect(files).toEqual(expect.arrayContaining([join(dir, 'src/burns.ts'), join(dir, 'src/lottery.ts')]))
    expect(
      faults.map(
        ({ file, messageText }) => `${file.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
      ),
    ).toEqual([])
  })

  describeInBrowser('built as it said', () => {
    test('load, and draw their cards', async () => {
      // One module holds them all, built with the release's own settings. They leave `cw-docket` to the page.
      const project = join(dir, 'src/all')
      cpSync(join(dir, 'examples/retire-tokens/vite.config.mjs'), join(project, 'vite.config.mjs'))
      cpSync(join(dir, 'examples/retire-tokens/tsconfig.json'), join(dir, 'tsconfig.json'))
      const others = {
        retire: '../../examples/retire-tokens',
        motto: '../../tests/unit/plugins/classicAction',
        burns: '../burns',
        lottery: '../lottery',
      }
      const lines = Object.entries(others).map(
        ([name, path]) => `export { default as ${name} } from '${path}'`,
      )
      writeFileSync(join(project, 'index.tsx'), ["export * from '../plugins'", ...lines].join('\n'))
      await runProgram(resolve('node_modules/.bin/vite'), ['build', project], {
        env: { NODE_ENV: 'production' },
      })

      const names = [
        ...Object.keys(others),
        'adminList',
        'counter',
        'epochManager',
        'nameService',
        'nftMinter',
        'ownable',
      ]
      const page = await openApp(
        { chains: [], plugins: names.map((name) => `old/${name}.js`) },
        '#/plugins',
        {
          prepare: (opened) =>
            opened.route('**/old/*.js', (route) => {
              const name = /(\w+)\.js$/.exec(route.request().url())[1]
              const body =
                name === 'all'
                  ? readFileSync(join(project, 'dist/plugin.js'))
                  : `export { ${name} as default } from './all.js'`
              return route.fulfill({ contentType: 'text/javascript', body })
            }),
        },
      )
      await page.getByRole('link', { name: `${names.length} plugins` }).waitFor()
      await page.getByRole('link', { name: 'Action gallery' }).click()
      for (const key of [
        'retireTokens',
        'adminList',
        'counter',
        'epochManager',
        'nameService',
        'buyNft',
        'ownable',
      ])
        await page
          .locator(`[data-exhibit=${key}] [data-side=reading] [data-action=${key}]`)
          .waitFor({ timeout: 120_000 })
      expect(await page.locator('[data-warning^=plugin], [data-warning=cardFailed]').allInnerTexts()).toEqual(
        [],
      )
    })
  })
})
