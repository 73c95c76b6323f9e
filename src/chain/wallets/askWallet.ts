import { messageOf } from '../errors'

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
    const message = messageOf(cause)
    throw DECLINED.test(message) ? new DeclinedError(message, { cause }) : new Error(message, { cause })
  }
}
