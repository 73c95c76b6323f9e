import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { PROJECT_DIR } from '../../src/cli/paths'
import { runProgram } from '../../src/cli/runProgram'
import { tempDir } from './fixtures'

const COMMAND = join(PROJECT_DIR, 'scripts/cw-docket.js')

/** A folder with no node_modules, whose scripts count as CommonJS. */
const FILES = {
  'package.json': '{ "type": "commonjs" }',
  'part.js': "export { getActions } from 'cw-docket'; export { useState } from 'react'",
  'repeats.js': `import { getActions } from './part.js'
    export default { name: 'repeats', actions: [(options) => getActions(options)[0]] }`,
}

test.each([
  ['gone.js', 'Cannot load the plugin gone.js: there is no such file'],
  ['http://127.0.0.1:1/far.js', 'the command runs no code from another site'],
  ['repeats.js', 'Cannot use the plugin repeats: The action key "spend" is used by both'],
])('review does not run without the plugin %s', async (url, reason) => {
  const cwd = tempDir()
  const config = JSON.stringify({ chains: [], plugins: [url] })
  for (const [name, text] of Object.entries({ ...FILES, 'config.json': config }))
    writeFileSync(join(cwd, name), text)
  const args = [COMMAND, 'review', 'any.json', '--config', 'config.json']
  await expect(runProgram(process.execPath, args, { cwd })).rejects.toThrow(
    new RegExp(`exit code 1.*${reason}`, 's'),
  )
})

test('dev names what a folder lacks', async () => {
  await expect(runProgram(process.execPath, [COMMAND, 'dev', tempDir()])).rejects.toThrow(
    'has none of index.tsx',
  )
})
