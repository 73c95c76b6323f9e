import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Plugin } from 'vite'

const PLUGINS_DIR = join(import.meta.dirname, '../src/plugins')

/**
 * Puts each example plugin into the site as `plugins/<folder>.js`, which loads only where a config lists it.
 */
export function examplePlugins(): Plugin {
  return {
    name: 'docket-example-plugins',
    apply: ({ build }) => !build?.lib,
    // Resolves the plugins' URLs for the development server, which has no built files.
    resolveId: {
      filter: { id: /^\/plugins\/\w+\.js$/ },
      handler(id) {
        return this.resolve(join(PLUGINS_DIR, basename(id, '.js')))
      },
    },
    buildStart() {
      if (this.environment.mode !== 'build') return
      for (const entry of readdirSync(PLUGINS_DIR, { withFileTypes: true })) {
        if (!entry.isDirectory()) continue
        const id = join(PLUGINS_DIR, entry.name)
        this.emitFile({
          type: 'chunk',
          id,
          fileName: `plugins/${entry.name}.js`,
          preserveSignature: 'strict',
        })
      }
    },
  }
}
