import { mkdirSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { expect, it, onTestFinished } from 'vitest'
import { withLocalFiles } from '../../src/cli/localFiles'
import { serveApp } from '../../src/cli/serveApp'
import { tempDir } from './fixtures'

const FILES = {
  'app/index.html': `<meta content="script-src 'self' 'sha256-x'; style-src 'self'">`,
  'my dao/plugins/café #1.js': 'near',
  'my dao/shared.mjs': 'shared',
  'my dao/schema.json': 'schema',
  'my dao/keys.json': 'private',
  'elsewhere/far.js': 'far',
  'above.js': 'private',
}

async function serve(settings) {
  const root = tempDir()
  for (const [name, text] of Object.entries(FILES)) {
    mkdirSync(dirname(join(root, name)), { recursive: true })
    writeFileSync(join(root, name), text)
  }
  const { config, files } = withLocalFiles({ chains: [], ...settings }, join(root, 'my dao/config.json'))
  const { url, stop } = await serveApp(join(root, 'app'), config, 0, files)
  onTestFinished(stop)
  const get = async (path, from = '') => (await fetch(new URL(path, url + from))).text()
  return { config, get }
}

it('serves what a config file lists from beside that file, with the modules that they may import', async () => {
  const plugins = ['./plugins/café %231.js', '../elsewhere/far.js']
  const { config, get } = await serve({
    plugins,
    schemas: [{ url: 'schema.json' }],
  })
  const [near, far] = config.plugins
  expect(
    await Promise.all([get(near), get(far), get('../shared.mjs', near), get(config.schemas[0].url)]),
  ).toEqual(['near', 'far', 'shared', 'schema'])
  for (const path of [
    '../keys.json',
    '../../above.js',
    '..%2f..%2fabove.js',
    'absent.js',
    '%',
    '/local/9/far.js',
  ]) {
    expect(await get(path, near)).toBe('Not found.')
  }
})

it("leaves a shipped plugin and another site's as they are, and lets the page load them", async () => {
  const plugins = ['http://localhost:5173/src/plugin.js', 'plugins/counter.js']
  const { config, get } = await serve({ plugins })
  expect(config.plugins).toEqual(plugins)
  expect(await get('/')).toContain("script-src 'self' http://localhost:5173 'sha256-x'; style-src 'self'\"")
})
