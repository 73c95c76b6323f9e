// `npm run build:package`: the app in dist/, and the library, the command and their types in lib/.
import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { buildApp } from '../src/cli/buildApp'
import { PROJECT_DIR } from '../src/cli/paths'
import { runCommand } from '../src/cli/runCommand'
import { buildLibrary } from './buildLibrary'
import { buildTypes } from './buildTypes'

runCommand(async () => {
  const lib = join(PROJECT_DIR, 'lib')
  rmSync(lib, { recursive: true, force: true })
  await Promise.all([
    buildApp(join(PROJECT_DIR, 'dist')),
    buildLibrary(join(lib, 'js')),
    buildTypes(join(lib, 'types')),
  ])
})
