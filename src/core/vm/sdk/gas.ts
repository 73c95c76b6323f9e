import { ChainError } from './errors'

/** The default prices of the Cosmos SDK and wasmd, but for the two estimates at the end. */
export const GAS = {
  read: 1000,
  readByte: 3,
  write: 2000,
  writeByte: 30,
  remove: 1000,
  iterate: 30,
  txByte: 10,
  compileByte: 3,
  loadContract: 60_000,
  reloadContract: 2000,
  /** Stands for the signature check, the fee and the account updates of a transaction. */
  admission: 40_000,
  /** Stands for computation, which is not metered: charged on what goes into and out of a contract. */
  contractByte: 1,
}

/** Not a `ChainError`, as no reply may catch it. */
export class OutOfGas extends Error {
  constructor(
    readonly meter: GasMeter,
    location: string,
  ) {
    super(`out of gas in location: ${location}; gasWanted: ${meter.limit}, gasUsed: ${meter.used}`)
  }
}

export class GasMeter {
  used = 0

  constructor(readonly limit: number) {}

  get remaining(): number {
    return this.limit - this.used
  }

  consume(amount: number, location: string): void {
    this.used += amount
    if (this.used > this.limit) throw new OutOfGas(this, location)
  }
}

/**
 * The failure to report for `error`. Anything but a chain's failure is a fault of the
 * machine, and is thrown on.
 */
export function toChainError(error: unknown): ChainError {
  if (error instanceof OutOfGas) return new ChainError('outOfGas', error.message)
  if (error instanceof ChainError) return error
  throw error
}
