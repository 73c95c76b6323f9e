import { join } from 'node:path'
import { buildApp } from './buildApp'
import type { Flags } from './parseFlags'
import { PROJECT_DIR } from './paths'
import { appPort } from './ports'
import { serveApp } from './serveApp'
import { baseConfig, servedConfig, type StartChain } from './servedConfig'

/** Builds and serves the app, and prints its URL once it is ready. What can fail quickly is tried first. */
export async function serveDocket(flags: Flags, startChain: StartChain): Promise<void> {
  const base = baseConfig(flags)
  await appPort(flags.port)

  const dir = join(PROJECT_DIR, 'dist')
  const [, config] = await Promise.all([buildApp(dir), servedConfig(flags, base, startChain)])
  const { url } = await serveApp(dir, config, await appPort(flags.port))
  console.log(`Docket is ready at ${url}`)
}
