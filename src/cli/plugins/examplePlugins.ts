import type * as examples from '../../plugins'

type Name = keyof typeof examples

const NAMES: Name[] = ['adminList', 'counter', 'epochManager', 'nameService', 'nftMinter', 'ownable']

/** Where the site has the example plugins. */
export const EXAMPLE_PLUGIN_URLS = NAMES.map((name) => `plugins/${name}.js`)

export function examplePluginAt(url: string): Name | undefined {
  return NAMES[EXAMPLE_PLUGIN_URLS.indexOf(url)]
}
