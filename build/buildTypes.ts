import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { PROJECT_DIR } from '../src/cli/paths'
import { runProgram } from '../src/cli/runProgram'

const STYLE_IMPORT = /^import '.*\.css';\n/gm
const RELATIVE_IMPORT = /(?<=(?:from |import\()['"])\.[^'"]*/g

/**
 * Writes the declarations, with whole file names in their imports, which Node's module resolution insists on.
 */
export async function buildTypes(outDir: string): Promise<void> {
  const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')
  await runProgram(process.execPath, [tsc, '-p', 'tsconfig.package.json', '--outDir', outDir], {
    cwd: PROJECT_DIR,
  })

  for (const name of readdirSync(outDir, { recursive: true, encoding: 'utf8' })) {
    if (!name.endsWith('.d.ts')) continue
    const path = join(outDir, name)
    const complete = (target: string) =>
      existsSync(join(dirname(path), target, 'index.d.ts')) &&
      !existsSync(join(dirname(path), `${target}.d.ts`))
        ? `${target}/index.js`
        : `${target.replace(/\.ts$/, '')}.js`
    writeFileSync(
      path,
      readFileSync(path, 'utf8').replace(STYLE_IMPORT, '').replace(RELATIVE_IMPORT, complete),
    )
  }
}
