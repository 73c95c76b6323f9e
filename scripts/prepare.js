// npm runs this before it packs Docket or installs it from git, which need the build. It also runs it after
// installing a checkout's own dependencies, which does not.
import { spawnSync } from 'node:child_process'
import { realpathSync } from 'node:fs'
import { join } from 'node:path'

const root = realpathSync(join(import.meta.dirname, '..'))
const {
  npm_command: command,
  npm_config_local_prefix: project = root,
  npm_config_global: global,
} = process.env
const isOwnInstall =
  !['pack', 'publish'].includes(command) && realpathSync(project) === root && global !== 'true'

if (!isOwnInstall) {
  const { status } = spawnSync('npm run build:package', { cwd: root, shell: true, stdio: ['ignore', 2, 2] })
  process.exit(status ?? 1)
}
