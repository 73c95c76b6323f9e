import { once } from 'node:events'
import { mkdirSync, writeFileSync } from 'node:fs'
import { request } from 'node:http'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { expect, it, onTestFinished } from 'vitest'
import { serveApp } from '../../src/cli/serveApp'
import { ownChain, tempDir } from './fixtures'

async function serve() {
  const outside = tempDir()
  const dir = join(outside, 'dist')
  mkdirSync(dir)
  writeFileSync(join(outside, 'dist-notes.txt'), 'private')
  writeFileSync(join(dir, 'index.html'), '<h1>App</h1>')
  writeFileSync(join(dir, 'main.js'), 'export {}')
  writeFileSync(join(dir, 'config.json'), '{"chains":[]}')
  const { url, stop } = await serveApp(dir, { chains: [ownChain] })
  onTestFinished(stop)

  // Unlike fetch, this sends the path and the headers as they are given.
  const get = async (path: string, options = {}) => {
    const [response] = await once(request(url, { path, ...options }).end(), 'response')
    return { status: response.statusCode, type: response.headers['content-type'], body: await text(response) }
  }
  return { url, dir, get }
}

it('serves the app on loopback, with the given config in place of the built one', async () => {
  const { url, get } = await serve()
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/)
  expect(await get('/')).toMatchObject({ status: 200, body: '<h1>App</h1>' })
  expect((await get('/main.js')).type).toContain('text/javascript')
  expect(JSON.parse((await get('/config.json?fresh')).body)).toEqual({ chains: [ownChain] })
})

it.each(['/../dist-notes.txt', '/%2e%2e/dist-notes.txt', '/..%2fdist-notes.txt', '/%', '/%00', '/absent'])(
  'finds nothing at %s, and goes on serving',
  async (path) => {
    const { get } = await serve()
    expect(await get(path)).toMatchObject({ status: 404, body: 'Not found.' })
    expect((await get('/')).status).toBe(200)
  },
)

it('answers only reads that are addressed to this machine', async () => {
  const { get } = await serve()
  expect((await get('/config.json', { headers: { host: 'localhost:9000' } })).status).toBe(200)
  expect((await get('/config.json', { headers: { host: 'localhost.invalid' } })).status).toBe(403)
  expect((await get('/', { method: 'POST' })).status).toBe(405)
})

it('names a port that is taken', async () => {
  const { url, dir } = await serve()
  const port = Number(new URL(url).port)
  await expect(serveApp(dir, {}, port)).rejects.toThrow(`Port ${port} is already in use.`)
})

it.each(['bytes=10-5', 'bytes=-', 'bytes=999-', 'pages'])(
  'sends the whole file for the range %s',
  async (range) => {
    const { get } = await serve()
    expect(await get('/main.js', { headers: { range } })).toMatchObject({ status: 200, body: 'export {}' })
  },
)
