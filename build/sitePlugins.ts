import type { PluginOption } from 'vite'

export const sitePlugins = (): PluginOption[] => []
