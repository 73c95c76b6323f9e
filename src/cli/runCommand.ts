import { errorMessage } from '../core/cosmos/errorMessage'

/** Runs a command's work. A failure is one message and exit code 1; a signal exits, so that clean-up runs. */
export function runCommand(work: () => Promise<void>): void {
  process.on('SIGINT', () => process.exit(130))
  process.on('SIGTERM', () => process.exit(143))
  process.on('SIGHUP', () => process.exit(129))
  if (process.env.npm_lifecycle_event) exitWithParent()
  work().catch((error: unknown) => {
    console.error(`cw-docket: ${errorMessage(error)}`)
    process.exit(1)
  })
}

/**
 * npm passes a signal only to the shell that it runs a script in, and some shells then leave
 * their child behind.
 */
function exitWithParent(): void {
  const parent = process.ppid
  setInterval(() => process.ppid !== parent && process.exit(143), 250).unref()
}
