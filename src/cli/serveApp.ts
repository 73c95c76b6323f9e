import { once } from 'node:events'
import { readFile } from 'node:fs/promises'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import { join } from 'node:path'
import sirv from 'sirv'
import { setWorkerPolicy } from '../core/fork/worker/workerPolicy'
import type { LocalFiles } from './localFiles'
import { listen, LOOPBACK } from './ports'

type AppServer = { url: string; stop: () => Promise<void> }

/** Serves the built app in `dir` on loopback, with `config` as its config.json. */
export async function serveApp(
  dir: string,
  config: unknown,
  port = 0,
  files?: LocalFiles,
): Promise<AppServer> {
  const serveFile = sirv(dir, { dev: true, etag: true })
  const origins = files?.pluginOrigins ?? []
  const server = createServer((request, response) => {
    if (!isAddressedToLoopback(request)) return refuse(response, 403, 'Open this page through localhost.')
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(response, 405, 'Method not allowed.')
    const path = request.url?.split('?')[0]
    if (path === '/config.json') return sendConfig(response, config)
    if (origins.length > 0 && (path === '/' || path === '/index.html'))
      return void sendPage(response, dir, origins)
    if (files?.send(request, response)) return
    // The app's files are small, and sirv throws on a range that ends before it starts.
    delete request.headers.range
    setWorkerPolicy(path, response)
    serveFile(request, response, () => refuse(response, 404, 'Not found.'))
  })

  const url = `http://${LOOPBACK}:${await listen(server, port)}/`
  const stop = async () => {
    server.close().closeAllConnections()
    await once(server, 'close')
  }
  return { url, stop }
}

export function sendConfig(response: ServerResponse, config: unknown): void {
  response.writeHead(200, { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' })
  response.end(JSON.stringify(config, null, 2))
}

/** The page, with its policy opened to the other sites that the config takes plugins from. */
async function sendPage(response: ServerResponse, dir: string, origins: string[]): Promise<void> {
  const page = await readFile(join(dir, 'index.html'), 'utf8').catch(() => undefined)
  if (page === undefined) return refuse(response, 404, 'Not found.')
  response.writeHead(200, { 'Content-Type': 'text/html; charset=utf-8', 'Cache-Control': 'no-store' })
  response.end(page.replace("script-src 'self'", (own) => [own, ...origins].join(' ')))
}

/**
 * A site whose name resolves to this machine could otherwise read the config, with its keys
 * and private endpoints.
 */
function isAddressedToLoopback(request: IncomingMessage): boolean {
  return /^(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(request.headers.host ?? '')
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain' }).end(reason)
}
