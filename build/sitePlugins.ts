import type { PluginOption } from 'vite'
import { docket } from './docket.ts'
import { examplePlugins } from './examplePlugins.ts'
import { headStart } from './headStart.ts'
import { ownNames } from './ownNames.ts'

export const sitePlugins = (): PluginOption[] => [ownNames(), docket(), headStart(), examplePlugins()]
