// Node's module hooks for a plugin that was built for the page. They do what the page's import map does.
import { readFile } from 'node:fs/promises'

/** @type {{ mark: string, docket: string, shared: string[] }} */
let settings

export function initialize(given) {
  settings = given
}

export function resolve(specifier, context, next) {
  if (specifier === 'cw-docket') return next(settings.docket, context)
  if (!context.parentURL?.endsWith(settings.mark)) return next(specifier, context)
  if (settings.shared.includes(specifier)) return next(specifier, { ...context, parentURL: import.meta.url })
  if (!specifier.startsWith('.')) return next(specifier, context)
  return { url: new URL(specifier, context.parentURL).href + settings.mark, shortCircuit: true }
}

export async function load(url, context, next) {
  const isStyle = new URL(url).pathname.endsWith('.css')
  if (!isStyle && !url.endsWith(settings.mark)) return next(url, context)
  // Treat the plugin as an ES module, whatever the nearest package.json says.
  return { format: 'module', source: isStyle ? '' : await readFile(new URL(url)), shortCircuit: true }
}
