import { join } from 'node:path'
import type { Plugin } from 'vite'

const SOURCES: Record<string, string> = {
  'cw-docket': '../src/index.ts',
  'cw-docket/testing': '../src/testing/index.ts',
}

/** Lets plugins inside this checkout import Docket by name, as any other does, and get its sources. */
export function ownNames(): Plugin {
  return {
    name: 'docket-own-names',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^cw-docket(\/testing)?$/ },
      handler: (id) => join(import.meta.dirname, SOURCES[id] ?? ''),
    },
  }
}
