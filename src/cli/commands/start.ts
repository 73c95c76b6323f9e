import { newAction } from '../newAction'
import { USAGE } from '../parseFlags'
import { userDir } from '../paths'
import { runCommand } from '../runCommand'
import { runWithFlags } from '../runWithFlags'
import { startDefaultChain } from '../servedConfig'
import { serveDocket } from '../serveDocket'

/** `cw-docket`, and `npm start`. */
const [command, ...args] = process.argv.slice(2)

if (command !== 'new-action') runWithFlags((flags) => serveDocket(flags, startDefaultChain))
else if (args.includes('--help') || args.includes('-h')) console.log(USAGE)
else runCommand(async () => console.log(newAction(args, userDir())))
