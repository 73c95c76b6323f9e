import { USAGE } from '../parseFlags'
import { userDir } from '../paths'
import { runCommand } from '../runCommand'
import { runToEnd } from '../runToEnd'
import { runWithFlags } from '../runWithFlags'

/** Gets the arguments after its name. What it throws is exit code 1, and it may set another. */
type Subcommand = { usage: string; run(args: string[]): Promise<void> }

/** Each subcommand is loaded only when it is used, so that none waits for another's code. */
const SUBCOMMANDS: Record<string, () => Promise<Subcommand>> = {
  control: () => import('../control/controlCommand'),
  dev: () => import('../dev/devCommand'),
  doctor: () => import('../doctor/doctorCommand'),
  draft: () => import('../draft/draftCommand'),
  review: () => import('../review/reviewCommand'),
  watch: () => import('../watch/watchCommand'),
  'new-action': async () => {
    const { newAction } = await import('../newAction')
    return { usage: USAGE, run: async (args) => console.log(newAction(args, userDir())) }
  },
}

/** `cw-docket`, and `npm start`. */
const [name = '', ...args] = process.argv.slice(2)
const load = Object.hasOwn(SUBCOMMANDS, name) ? SUBCOMMANDS[name] : undefined

if (load) {
  runCommand(async () => {
    const { usage, run } = await load()
    if (args.includes('--help') || args.includes('-h')) console.log(usage)
    // `dev` goes on serving after it has started.
    else await (name === 'dev' ? run(args) : runToEnd(() => run(args)))
  })
} else {
  runWithFlags(async (flags) => {
    const [{ serveDocket }, { startDefaultChain }] = await Promise.all([
      import('../serveDocket'),
      import('../servedConfig'),
    ])
    await serveDocket(flags, startDefaultChain)
  })
}
