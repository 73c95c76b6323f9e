import { createHash } from 'node:crypto'
import type { Plugin, ViteDevServer } from 'vite'
import { setWorkerPolicy } from '../src/core/fork/worker/workerPolicy.ts'
import { prependToScripts } from './prependToScripts.ts'

const policy = (importMapHash: string) => [
  "default-src 'none'",
  `script-src 'self' 'sha256-${importMapHash}'`,
  "style-src 'self'",
  "font-src 'self'",
  // The spreadsheet reader unzips in a blob worker. Contracts run in a worker from a file, which does not
  // inherit this policy, so the page itself stays unable to compile WebAssembly.
  "worker-src 'self' blob:",
  // Any host is allowed, since readers may load a description's images and name their own nodes.
  "img-src 'self' data: https: http:",
  "connect-src 'self' https: http:",
  "base-uri 'none'",
  "form-action 'none'",
]

/** The policy is in the page, since a static host or an IPFS gateway sends no header for it. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'docket-content-security-policy',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler(html) {
        const importMap = /<script type="importmap">(.*?)<\/script>/s.exec(html)?.[1]
        if (importMap === undefined) throw new Error('The page has no import map to allow')
        const content = policy(createHash('sha256').update(importMap).digest('base64')).join('; ')
        return prependToScripts(html, `<meta http-equiv="Content-Security-Policy" content="${content}" />`)
      },
    },
  }
}

/** Vite's own servers send the worker its policy, as `cw-docket` does. */
export function workerPolicy(): Plugin {
  const serve = ({ middlewares }: Pick<ViteDevServer, 'middlewares'>) =>
    void middlewares.use((request, response, next) => {
      setWorkerPolicy(request.url, response)
      next()
    })
  return { name: 'docket-worker-policy', configureServer: serve, configurePreviewServer: serve }
}
