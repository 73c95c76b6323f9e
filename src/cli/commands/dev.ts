import { createServer, type Plugin } from 'vite'
import { withLocalFiles } from '../localFiles'
import { PROJECT_DIR } from '../paths'
import { appPort, LOOPBACK } from '../ports'
import { runWithFlags } from '../runWithFlags'
import { sendConfig } from '../serveApp'
import { baseConfig, servedConfig, startDefaultChain } from '../servedConfig'

/** `npm run dev`: as `npm start`, but from the sources, with hot reload. */
runWithFlags(async (flags) => {
  const { config: base, files } = withLocalFiles(baseConfig(flags), flags.config)
  const config = await servedConfig(flags, base, startDefaultChain)
  const serveConfig: Plugin = {
    name: 'docket-config',
    configureServer(server) {
      server.middlewares.use('/config.json', (_request, response) => sendConfig(response, config))
      server.middlewares.use((request, response, next) => files.send(request, response) || next())
    },
  }

  const port = await appPort(flags.port)
  const server = await createServer({
    root: PROJECT_DIR,
    plugins: [serveConfig],
    server: { host: LOOPBACK, port, strictPort: true },
  })
  await server.listen()
  console.log(`Docket is ready at http://${LOOPBACK}:${port}/`)
})
