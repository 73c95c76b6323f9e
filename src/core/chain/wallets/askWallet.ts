/** The user said no in the wallet. */
export class DeclinedError extends Error {
  override readonly name = 'DeclinedError'
}

/** Wallets have no common code for a refusal, only similar words. */
const DECLINED = /\b(rejected|declined|denied|cancell?ed)\b/i

/** Runs a wallet call, so that it fails with a `DeclinedError` or another real `Error`. */
export async function askWallet<T>(ask: () => Promise<T>): Promise<T> {
  try {
    return await ask()
  } catch (cause) {
    // Wallets reject with strings and plain objects as well as errors.
    const hasMessage = typeof cause === 'object' && cause !== null && 'message' in cause
    const message = String(hasMessage ? cause.message : cause)
    throw DECLINED.test(message) ? new DeclinedError(message, { cause }) : new Error(message, { cause })
  }
}
