import { errorMessage } from '../../core/cosmos/errorMessage'
import { oneLine } from '../../core/cosmos/invisible'
import { reserveStdout } from '../output'

let isDone = false

/** Keeps plugins' logs out of the result. An error that nothing catches is only noted, as it is in a page. */
export function containPlugins(): void {
  if (isDone) return
  isDone = true
  reserveStdout()
  const note = (error: unknown) =>
    console.error(
      `cw-docket: an error was not caught, probably a plugin's: ${oneLine(errorMessage(error), 500)}`,
    )
  process.on('unhandledRejection', note)
  process.on('uncaughtException', note)
}
