import { join } from 'node:path'
import type { Plugin } from 'vite'

const ENTRY = join(import.meta.dirname, '../src/headStart.ts')

/**
 * Gives src/headStart.ts a script of its own, ahead of the app's. Vite would merge two that the page names.
 */
export function headStart(): Plugin {
  return {
    name: 'docket-head-start',
    apply: ({ build }, { command }) => command === 'build' && !build?.lib,
    buildStart() {
      this.emitFile({ type: 'chunk', id: ENTRY, name: 'headStart' })
    },
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle = {} }) {
        const chunk = Object.values(bundle).find((file) => file.name === 'headStart')
        if (chunk?.type !== 'chunk') throw new Error('The build has no head start')
        const preloads = chunk.imports.map(
          (file) => `<link rel="modulepreload" crossorigin href="./${file}">`,
        )
        const tags = [
          `<script type="module" crossorigin src="./${chunk.fileName}"></script>`,
          // A browser opens six connections to a host, so list first what has to run first.
          ...preloads,
        ]
        const rest = preloads.reduce((page, tag) => page.replace(tag, ''), html)
        return rest.replace('<script type="module"', (app) => [...tags, app].join('\n    '))
      },
    },
  }
}
