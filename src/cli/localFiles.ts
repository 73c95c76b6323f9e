import { existsSync, readFileSync } from 'node:fs'
import type { IncomingMessage, ServerResponse } from 'node:http'
import { extname } from 'node:path'
import { pathToFileURL } from 'node:url'
import type { DocketConfig } from '../core/chain/config'
import { examplePluginAt } from './plugins/examplePlugins'

/** What a config file on disk points to. */
export type LocalFiles = {
  /** Other sites that serve its plugins. */
  pluginOrigins: string[]
  /** Answers a request for one of the files, or says false. */
  send(request: IncomingMessage, response: ServerResponse): boolean
}

/** The types of file that a listed plugin may import from its folder. Nothing else there is served. */
const MODULE_TYPES: Record<string, string> = {
  '.js': 'text/javascript',
  '.mjs': 'text/javascript',
  '.css': 'text/css',
}

/** Points the relative URLs of a config file at this server, which then reads them from beside that file. */
export function withLocalFiles(
  config: DocketConfig,
  path?: string,
): { config: DocketConfig; files: LocalFiles } {
  const folders: string[] = []
  const schemaFiles = new Set<string>()

  function serve(url: string, kind: 'plugin' | 'schema'): string {
    if (path === undefined || URL.canParse(url) || url.startsWith('//')) return url
    const home = new URL('.', pathToFileURL(path)).href
    const file = new URL(url, home)
    if (!existsSync(file) && examplePluginAt(url)) return url
    if (!existsSync(file))
      console.warn(`cw-docket: ${path} lists the ${kind} ${url}, but there is no such file.`)
    if (kind === 'schema') schemaFiles.add(file.pathname)
    const folder = file.href.startsWith(home) ? home : new URL('.', file).href
    if (!folders.includes(folder)) folders.push(folder)
    return `local/${folders.indexOf(folder)}/${file.href.slice(folder.length)}`
  }

  function read(url: string): { type: string; body: Buffer } | undefined {
    // Parsing takes out every `..`, and a file URL refuses an encoded slash.
    const [, index, rest] = /^\/local\/(\d+)\/(.+)/.exec(new URL(url, 'http://localhost').pathname) ?? []
    const folder = folders[Number(index)]
    if (folder === undefined) return undefined
    const file = new URL(folder + rest)
    const type = schemaFiles.has(file.pathname) ? 'application/json' : MODULE_TYPES[extname(file.pathname)]
    return type === undefined ? undefined : { type, body: readFileSync(file) }
  }

  function send(request: IncomingMessage, response: ServerResponse): boolean {
    try {
      const found = read(request.url ?? '')
      if (!found) return false
      response.writeHead(200, {
        'Content-Type': found.type,
        'Cache-Control': 'no-store',
        'Cross-Origin-Resource-Policy': 'same-origin',
      })
      response.end(found.body)
      return true
    } catch {
      return false
    }
  }

  const remote = (config.plugins ?? []).filter((url) => /^https?:/.test(url) && URL.canParse(url))
  return {
    config: {
      ...config,
      plugins: config.plugins?.map((url) => serve(url, 'plugin')),
      schemas: config.schemas?.map((source) => ({ ...source, url: serve(source.url, 'schema') })),
    },
    files: { pluginOrigins: [...new Set(remote.map((url) => new URL(url).origin))], send },
  }
}
