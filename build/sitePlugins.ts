import type { PluginOption } from 'vite'
import { docket } from './docket.ts'
import { examplePlugins } from './examplePlugins.ts'
import { headStart } from './headStart.ts'
import { lateStrings } from './lateStrings.ts'
import { ownNames } from './ownNames.ts'

export const sitePlugins = (): PluginOption[] => [
  ownNames(),
  docket(),
  headStart(),
  lateStrings(),
  examplePlugins(),
]
