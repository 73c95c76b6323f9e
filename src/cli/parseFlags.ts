import { resolve } from 'node:path'
import { readArguments } from './readArguments'

export type Flags = { port?: number; config?: string; rpc?: string; wasm: string[]; help: boolean }

export const USAGE = `Usage: cw-docket [--port N] [--config FILE] [--rpc URL] [--wasm FILE]...
       cw-docket review LINK|FILE [--json]
       cw-docket draft FILE --dao ADDRESS [--link]
       cw-docket control DAO [--json] [--against FILE]
       cw-docket watch LINK... [--webhook URL]
       cw-docket doctor LINK [--rpc URL]
       cw-docket new-action NAME
       cw-docket dev FOLDER

Serves Docket on this machine. With no flags, it runs on a new, seeded development chain.

  --port N       the port of the app: 8080 if that is free, and 0 for any
  --config FILE  serve these settings; the development chain runs only if they list no chain
  --rpc URL      use this node instead of the development chain
  --wasm FILE    store this contract on the development chain; may be repeated
  --help         show this text

new-action writes a plugin with one action and its test into the new folder NAME.`

const KINDS = { port: 'value', config: 'value', rpc: 'value', wasm: 'values', help: 'switch' } as const

/** Reads the command line. A relative path is taken from `cwd`. */
export function parseFlags(args: string[], cwd: string): Flags {
  const { port, config, rpc, wasm = [], help } = readArguments(args, KINDS, { usage: USAGE, most: 0 }).flags
  return {
    ...(port && { port: parsePort(port) }),
    ...(config && { config: resolve(cwd, config) }),
    ...(rpc && { rpc: parseRpcUrl(rpc) }),
    wasm: wasm.map((file) => resolve(cwd, file)),
    help: help ?? false,
  }
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text)
  throw new Error(`--port must be a whole number from 0 to 65535, not "${text}".`)
}

export function parseRpcUrl(text: string, flag = '--rpc'): string {
  // CometBFT writes its own address with tcp://, and serves HTTP there.
  const url = text.replace(/^tcp:/, 'http:')
  if (/^https?:\/\/\S+$/.test(url) && URL.canParse(url)) return url
  throw new Error(`${flag} must be an http or https URL, such as http://127.0.0.1:26657, not "${text}".`)
}
