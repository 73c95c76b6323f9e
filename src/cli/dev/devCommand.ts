import { existsSync, realpathSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Vite from 'vite'
import { SHARED_MODULES } from '../../app/plugins/sharedModules'
import { parseFlags } from '../parseFlags'
import { IS_CHECKOUT, PROJECT_DIR, userDir } from '../paths'
import { usageError } from '../readArguments'
import { installedApp } from './installedApp'
import { serveSources } from './serveSources'

export const usage = `Usage: cw-docket dev FOLDER [--port N] [--config FILE] [--rpc URL] [--wasm FILE]...

Serves Docket with the plugin whose source is in FOLDER, and reloads the page whenever a file there is saved.
React's errors are given in full. The flags are those of cw-docket itself. It needs vite.`

const ENTRIES = ['index.tsx', 'index.ts', 'index.jsx', 'index.js', 'index.mjs']

export async function run([given, ...args]: string[]): Promise<void> {
  if (given === undefined || given.startsWith('-')) throw usageError("Name the plugin's folder first.", usage)
  const flags = parseFlags(args, userDir())
  const found = ENTRIES.map((name) => resolve(userDir(), given, name)).find((path) => existsSync(path))
  if (!found) throw new Error(`${resolve(userDir(), given)} has none of ${ENTRIES.join(', ')}.`)
  // Vite knows files by their real paths.
  const entry = realpathSync(found)
  const folder = dirname(entry)
  const vite = await importVite(IS_CHECKOUT ? PROJECT_DIR : folder)

  const reload: Vite.Plugin = {
    name: 'docket-reload',
    configureServer: ({ watcher }) => void watcher.add(folder),
    // Reload the whole page, since a plugin is read only at the start. A draft is kept in the
    // browser and survives.
    handleHotUpdate({ file, server }) {
      if (!file.startsWith(`${vite.normalizePath(folder)}/`)) return undefined
      server.ws.send({ type: 'full-reload' })
      return []
    },
  }
  const settings = vite.mergeConfig(IS_CHECKOUT ? { root: PROJECT_DIR } : installedApp(folder), {
    plugins: [reload],
    resolve: { dedupe: [...SHARED_MODULES.slice(1), 'react-dom'] },
    server: { fs: { allow: [PROJECT_DIR, folder, vite.searchForWorkspaceRoot(folder)] } },
  })
  await serveSources(vite, settings, flags, `/@fs${pathToFileURL(entry).pathname}`)
}

async function importVite(from: string): Promise<typeof Vite> {
  let path: string
  try {
    path = createRequire(join(from, 'index.js')).resolve('vite')
  } catch (cause) {
    throw new Error('cw-docket dev needs vite beside the plugin. Run: npm install -D vite@8', { cause })
  }
  return (await import(/* @vite-ignore */ pathToFileURL(path).href)) as typeof Vite
}
