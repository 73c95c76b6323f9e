export function PluginHooks() {
  return null
}
