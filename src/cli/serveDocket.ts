import { join } from 'node:path'
import { buildApp } from './buildApp'
import { withLocalFiles } from './localFiles'
import type { Flags } from './parseFlags'
import { IS_CHECKOUT, PROJECT_DIR } from './paths'
import { appPort } from './ports'
import { serveApp } from './serveApp'
import { baseConfig, servedConfig, type StartChain } from './servedConfig'

/** Builds and serves the app, and prints its URL once it is ready. What can fail quickly is tried first. */
export async function serveDocket(flags: Flags, startChain: StartChain): Promise<void> {
  const { config: base, files } = withLocalFiles(baseConfig(flags), flags.config)
  await appPort(flags.port)

  const dir = join(PROJECT_DIR, 'dist')
  const [, config] = await Promise.all([IS_CHECKOUT && buildApp(dir), servedConfig(flags, base, startChain)])
  const serve = (port: number) => serveApp(dir, config, port, files)
  // Fall back to any port, since another Docket may take the usual one between the check and the listening.
  const { url } = await (flags.port === undefined
    ? serve(await appPort(undefined)).catch(() => serve(0))
    : serve(flags.port))
  console.log(`Docket is ready at ${url}`)
}
