import type * as Vite from 'vite'
import { withLocalFiles } from '../localFiles'
import type { Flags } from '../parseFlags'
import { appPort, LOOPBACK } from '../ports'
import { sendConfig } from '../serveApp'
import { baseConfig, servedConfig, startDefaultChain } from '../servedConfig'

/**
 * As `serveDocket`, but through Vite's development server. `plugin` is the URL of one more to
 * load, before the config's.
 */
export async function serveSources(
  vite: typeof Vite,
  settings: Vite.InlineConfig,
  flags: Flags,
  plugin?: string,
): Promise<void> {
  const { config: listed, files } = withLocalFiles(baseConfig(flags), flags.config)
  const base = plugin ? { ...listed, plugins: [plugin, ...(listed.plugins ?? [])] } : listed
  const config = await servedConfig(flags, base, startDefaultChain)
  const serveConfig: Vite.Plugin = {
    name: 'docket-config',
    configureServer(server) {
      server.middlewares.use('/config.json', (_request, response) => sendConfig(response, config))
      server.middlewares.use((request, response, next) => files.send(request, response) || next())
    },
  }

  const port = await appPort(flags.port)
  const own = { plugins: [serveConfig], server: { host: LOOPBACK, port, strictPort: true } }
  await (await vite.createServer(vite.mergeConfig(settings, own))).listen()
  console.log(`Docket is ready at http://${LOOPBACK}:${port}/`)
}
