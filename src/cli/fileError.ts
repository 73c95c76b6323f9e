import { errorMessage } from '../core/cosmos/errorMessage'

const READ_PROBLEMS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a directory',
  ERR_ENCODING_INVALID_ENCODED_DATA: 'it is not UTF-8 or UTF-16 text. Save it as UTF-8',
}

/** Names a file of the user's, and what is wrong with it. */
export function fileError(path: string, cause: unknown): Error {
  const problem = READ_PROBLEMS[(cause as NodeJS.ErrnoException).code ?? ''] ?? errorMessage(cause)
  return new Error(`Cannot use ${path}: ${problem}`, { cause })
}
