import { errorMessage } from '../core/cosmos/errorMessage'

/** How Chromium and Firefox, Safari, and Vite's loader say that one of the app's files did not arrive. */
const MISSING_FILE = /dynamically imported module|Importing a module script failed|Unable to preload CSS/

/** A browser remembers a failed import until the page loads again, so only a reload helps. */
export function isMissingFile(error: unknown): boolean {
  return MISSING_FILE.test(errorMessage(error))
}
