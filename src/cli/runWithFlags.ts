import { type Flags, parseFlags, USAGE } from './parseFlags'
import { runCommand } from './runCommand'

/** Runs a command that takes the flags of `cw-docket`. */
export function runWithFlags(work: (flags: Flags) => Promise<void>): void {
  runCommand(async () => {
    // npm runs a script in the project's root, but a path is meant from where the user stands.
    const { npm_lifecycle_event: script = '', INIT_CWD } = process.env
    const cwd = (['start', 'dev', 'chain'].includes(script) && INIT_CWD) || process.cwd()
    const flags = parseFlags(process.argv.slice(2), cwd)
    if (flags.help) console.log(USAGE)
    else await work(flags)
  })
}
