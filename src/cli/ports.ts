import { once } from 'node:events'
import { type AddressInfo, createServer, type Server } from 'node:net'

export const LOOPBACK = '127.0.0.1'
const USUAL_APP_PORT = 8080

/** Listens on loopback and gives the port, which the system picks if `port` is 0. */
export async function listen(server: Server, port: number): Promise<number> {
  try {
    await once(server.listen(port, LOOPBACK), 'listening')
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const problem = code === 'EADDRINUSE' ? 'is already in use' : `cannot be used (${message})`
    throw new Error(`Port ${port} ${problem}.`, { cause })
  }
  return (server.address() as AddressInfo).port
}

/** A port that nothing listens on: the preferred one if it is free. */
export function freePort(preferred = 0): Promise<number> {
  return tryPort(preferred).catch(() => tryPort(0))
}

/** The port that the user asked for, which must be free, or else the usual one or any other. */
export function appPort(asked: number | undefined): Promise<number> {
  return asked === undefined ? freePort(USUAL_APP_PORT) : tryPort(asked)
}

async function tryPort(port: number): Promise<number> {
  const server = createServer()
  const bound = await listen(server, port)
  await once(server.close(), 'close')
  return bound
}
