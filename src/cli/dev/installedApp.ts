import type { InlineConfig, Plugin } from 'vite'
import { sharedModules } from '../../../build/sharedModules'

const MAIN = '/docket-main.js'

const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <link rel="icon" href="data:," />
    <title>Docket</title>
  </head>
  <body>
    <div id="root"></div>
    <script type="module" src="${MAIN}"></script>
  </body>
</html>`

const SCRIPT = `
import { createApp } from 'cw-docket'
import 'cw-docket/style.css'
import { createElement } from 'react'
import { createRoot } from 'react-dom/client'
createRoot(document.getElementById('root')).render(createElement(createApp()))`

/**
 * The app from the library that `folder` has installed. The package's own site would bring
 * React's production build.
 */
export function installedApp(folder: string): InlineConfig {
  const page: Plugin = {
    name: 'docket-page',
    resolveId: (id) => (id === MAIN ? MAIN : undefined),
    load: (id) => (id === MAIN ? SCRIPT : undefined),
    configureServer(server) {
      server.middlewares.use((request, response, next) => {
        if (request.url?.split('?')[0] !== '/') return next()
        server
          .transformIndexHtml('/', PAGE)
          .then((html) => response.setHeader('Content-Type', 'text/html').end(html), next)
      })
    },
  }
  return {
    root: folder,
    configFile: false,
    appType: 'custom',
    plugins: [page, sharedModules()],
    optimizeDeps: { include: ['cw-docket', 'react-dom/client', 'react/jsx-dev-runtime'] },
  }
}
