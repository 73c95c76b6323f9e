import { resolve } from 'node:path'
import ts from 'typescript'

/** TypeScript's view of these files under the project's settings, in which `cw-docket` is the sources. */
export function typeProgram(files: string[]): ts.Program {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile)
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'))
  return ts.createProgram(files, { ...options, incremental: false, tsBuildInfoFile: undefined })
}
