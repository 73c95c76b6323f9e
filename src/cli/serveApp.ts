import { once } from 'node:events'
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http'
import sirv from 'sirv'
import { listen, LOOPBACK } from './ports'

export type AppServer = { url: string; stop: () => Promise<void> }

/** Serves the built app in `dir` on loopback, with `config` as its config.json. */
export async function serveApp(dir: string, config: unknown, port = 0): Promise<AppServer> {
  const serveFile = sirv(dir, { dev: true, etag: true })
  const server = createServer((request, response) => {
    if (!isAddressedToLoopback(request)) return refuse(response, 403, 'Open this page through localhost.')
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return refuse(response, 405, 'Method not allowed.')
    if (request.url?.split('?')[0] === '/config.json') return sendConfig(response, config)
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

/** A site whose name resolves to this machine could otherwise read the config, with its keys and private endpoints. */
function isAddressedToLoopback(request: IncomingMessage): boolean {
  return /^(([\w-]+\.)*localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i.test(request.headers.host ?? '')
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { 'Content-Type': 'text/plain' }).end(reason)
}
