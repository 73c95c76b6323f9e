import { errorMessage } from '../core/cosmos/errorMessage'

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
}

/** Names a file of the user's, and what is wrong with it. */
export function fileError(path: string, cause: unknown): Error {
  const problem = READ_PROBLEMS[(cause as NodeJS.ErrnoException).code ?? ''] ?? errorMessage(cause)
  return new Error(`Cannot use ${path}: ${problem}`, { cause })
}
