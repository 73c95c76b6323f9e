import { type Flags, parseFlags, USAGE } from './parseFlags'
import { userDir } from './paths'
import { runCommand } from './runCommand'

/** Runs a command that takes the flags of `cw-docket`. */
export function runWithFlags(work: (flags: Flags) => Promise<void>): void {
  runCommand(async () => {
    const flags = parseFlags(process.argv.slice(2), userDir())
    if (flags.help) console.log(USAGE)
    else await work(flags)
  })
}
