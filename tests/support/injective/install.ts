import { existsSync, symlinkSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { PROJECT_DIR } from '../../../src/cli/paths'
import { runCommand } from '../../../src/cli/runCommand'
import { runProgram } from '../../../src/cli/runProgram'
import { INJECTIVE_BIN, INJECTIVE_DIR } from './location'

/**
 * `npm run install:injective`: puts Injective's node in the build cache, in a Python environment of its own.
 */
runCommand(async () => {
  if (existsSync(INJECTIVE_BIN)) return
  console.log("Installing Injective's node.")
  await runProgram('python3', ['-m', 'venv', '--clear', INJECTIVE_DIR])
  const python = (...args: string[]) => runProgram(join(INJECTIVE_DIR, 'bin/python'), args)
  await python(
    '-m',
    'pip',
    'install',
    '--only-binary=:all:',
    '-r',
    join(PROJECT_DIR, 'real-chain/injective/requirements.txt'),
  )
  // Asking for the path unpacks the program.
  const path = await python('-c', 'import injective_core; print(injective_core.get_binary_path())')
  symlinkSync(dirname(path.trim()), INJECTIVE_BIN)
})
