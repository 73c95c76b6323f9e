import { createRequire } from 'node:module'
import { join } from 'node:path'
import type { Plugin, ResolvedConfig } from 'vite'
import { SHARED_MODULES as SHARED } from '../src/app/plugins/sharedModules.ts'
import { prependToScripts } from './prependToScripts.ts'

/** A bundler cannot list the exports of these CommonJS modules, so they are loaded to read the names. */
const COMMON_JS = ['react', 'react/jsx-runtime']
const PREFIX = 'docket-shared:'

/**
 * Gives run-time plugins the page's own copies of Docket, React and the rest, through an import map. The
 * modules that it points to are fetched only once a plugin imports them.
 */
export function sharedModules(): Plugin {
  let config: ResolvedConfig

  function sourceOf(name: string): string {
    if (!COMMON_JS.includes(name)) {
      return `export * from '${name}'\n${name === 'recoil' ? `export { default } from '${name}'` : ''}`
    }
    const names = Object.keys(createRequire(join(config.root, 'index.html'))(name) as object)
    return `import all from '${name}'\nexport default all\nexport const { ${names.join(', ')} } = all`
  }

  return {
    name: 'docket-shared-modules',
    config: () => ({ optimizeDeps: { include: SHARED.slice(1) } }),
    configResolved: (resolved) => void (config = resolved),
    buildStart() {
      if (config.command !== 'build' || config.build.lib) return
      for (const name of SHARED) {
        const fileName = `shared-${name.replace('/', '-')}`
        this.emitFile({ type: 'chunk', id: PREFIX + name, name: fileName, preserveSignature: 'strict' })
      }
    },
    resolveId: { filter: { id: new RegExp(`^${PREFIX}`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0${PREFIX}`) },
      handler: (id) => sourceOf(id.slice(PREFIX.length + 1)),
    },
    transformIndexHtml: {
      order: 'post',
      handler(html, { bundle }) {
        const urlOf = (name: string) => {
          if (!bundle) return `${config.base}@id/__x00__${PREFIX}${name}`
          const chunk = Object.values(bundle).find(
            (file) => file.type === 'chunk' && file.facadeModuleId === `\0${PREFIX}${name}`,
          )
          if (!chunk) throw new Error(`The build has no module that shares ${name} with plugins`)
          return `./${chunk.fileName}`
        }
        const imports = Object.fromEntries(SHARED.map((name) => [name, urlOf(name)]))
        return prependToScripts(html, `<script type="importmap">${JSON.stringify({ imports })}</script>`)
      },
    },
  }
}
