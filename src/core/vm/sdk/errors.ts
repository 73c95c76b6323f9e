/**
 * The codespace, code and text under which the Cosmos SDK, wasmd and the token factory register each error.
 */
const REGISTERED = {
  txDecode: ['sdk', 2, 'tx parse error'],
  unauthorized: ['sdk', 4, 'unauthorized'],
  insufficientFunds: ['sdk', 5, 'insufficient funds'],
  unknownRequest: ['sdk', 6, 'unknown request'],
  invalidAddress: ['sdk', 7, 'invalid address'],
  invalidPubKey: ['sdk', 8, 'invalid pubkey'],
  unknownAddress: ['sdk', 9, 'unknown address'],
  invalidCoins: ['sdk', 10, 'invalid coins'],
  outOfGas: ['sdk', 11, 'out of gas'],
  memoTooLarge: ['sdk', 12, 'memo too large'],
  insufficientFee: ['sdk', 13, 'insufficient fee'],
  noSignatures: ['sdk', 15, 'no signatures supplied'],
  invalidRequest: ['sdk', 18, 'invalid request'],
  keyNotFound: ['sdk', 22, 'key not found'],
  invalidHeight: ['sdk', 26, 'invalid height'],
  timeoutHeight: ['sdk', 30, 'tx timeout height'],
  wrongSequence: ['sdk', 32, 'incorrect account sequence'],
  notSupported: ['sdk', 37, 'feature not supported'],
  notFound: ['sdk', 38, 'not found'],
  denomExists: ['tokenfactory', 2, 'attempting to create a denom that already exists (has bank metadata)'],
  notDenomAdmin: ['tokenfactory', 3, 'unauthorized account'],
  noSuchDenom: ['tokenfactory', 10, 'denom does not exist'],
  noSuchDenomOnInjective: ['tokenfactory', 12, 'denom does not exist'],
  createFailed: ['wasm', 2, 'create wasm contract failed'],
  instantiateFailed: ['wasm', 4, 'instantiate wasm contract failed'],
  executeFailed: ['wasm', 5, 'execute wasm contract failed'],
  queryFailed: ['wasm', 9, 'query wasm contract failed'],
  migrateFailed: ['wasm', 11, 'migrate wasm contract failed'],
  empty: ['wasm', 12, 'empty'],
  limit: ['wasm', 13, 'exceeds limit'],
  invalid: ['wasm', 14, 'invalid'],
  duplicate: ['wasm', 15, 'duplicate'],
  unknownMessage: ['wasm', 20, 'unknown message from the contract'],
  invalidEvent: ['wasm', 21, 'invalid event'],
  noSuchContract: ['wasm', 22, 'no such contract'],
  queryDepth: ['wasm', 27, 'max query stack size exceeded'],
  noSuchCode: ['wasm', 28, 'no such code'],
  vm: ['wasm', 29, 'wasmvm error'],
  callDepth: ['wasm', 30, 'max call depth exceeded'],
  unregistered: ['undefined', 1, undefined],
} as const

export type ErrorKind = keyof typeof REGISTERED

/** A failure that a node reports with a code and a log. */
export class ChainError extends Error {
  readonly codespace: string
  readonly code: number
  /**
   * True if the text is a contract's own error, which other contracts may read. Of any other
   * error they see only the code.
   */
  isContractsOwn = false

  constructor(
    readonly kind: ErrorKind,
    detail?: string,
  ) {
    const [codespace, code, text] = REGISTERED[kind]
    super([detail, text].filter((part) => part !== undefined).join(': '))
    this.codespace = codespace
    this.code = code
  }

  get redacted(): string {
    return this.isContractsOwn ? this.message : `codespace: ${this.codespace}, code: ${this.code}`
  }
}

export function notImplemented(what: string): ChainError {
  return new ChainError('notSupported', `the devnet does not implement ${what}`)
}

/** Runs `step`, and puts `context` in front of the log of its failure. */
export function withContext<T>(context: string, step: () => T): T {
  try {
    return step()
  } catch (error) {
    if (error instanceof ChainError) {
      error.message = `${context}: ${error.message}`
      error.isContractsOwn = false
    }
    throw error
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
