import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'

/** A loopback proxy that delays every request to a node, the browser's CORS preflights included. */
export async function startSlowNode(target: string, delayMs: number) {
  const server = createServer((request, response) => {
    setTimeout(() => {
      const onward = forward(target, { method: request.method, headers: request.headers }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      )
      request.pipe(onward.on('error', () => response.destroy()))
    }, delayMs)
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    stop: () => server.close().closeAllConnections(),
  }
}
