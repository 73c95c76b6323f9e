import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { TestProject } from 'vitest/node'
import { buildApp } from '../../src/cli/buildApp'
import { chromiumPath } from './prerequisites'

declare module 'vitest' {
  interface ProvidedContext {
    appDir: string
  }
}

/** Builds the app once for a run that has browser suites, in a directory of the run's own. */
export default async function setupApp(project: TestProject) {
  const selected = project.vitest.state.getPaths()
  if (!chromiumPath || !selected.some((path) => path.includes('/tests/browser/'))) return
  const appDir = await mkdtemp(join(tmpdir(), 'docket-app-'))
  await buildApp(appDir)
  project.provide('appDir', appDir)
  return () => rm(appDir, { recursive: true, force: true })
}
